package dev.linnet.test.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linnet.internal.generator.names.Inflection;
import dev.linnet.internal.generator.names.Labels;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The second edition's singulars and plurals, and its names for enums' labels. */
class WordsTest {
  private static final String PAIRS =
      """
      Cache/Caches Status/Statuses Address/Addresses Analysis/Analyses Alias/Aliases Movie/Movies Cookie/Cookies
      Sms/Sms Series/Series News/News Data/Data Metadata/Metadata Media/Media Dns/Dns Species/Species Analytics/Analytics
      Person/People Child/Children Salesman/Salesmen Human/Humans Specimen/Specimens Criterion/Criteria Index/Indexes
      Batch/Batches Beach/Beaches Search/Searches Niche/Niches Epoch/Epochs Box/Boxes Tax/Taxes Quiz/Quizzes Size/Sizes
      Bus/Buses Campus/Campuses Virus/Viruses House/Houses Cause/Causes Abuse/Abuses Use/Uses Menu/Menus Sku/Skus
      Database/Databases Case/Cases License/Licenses Response/Responses Purchase/Purchases Course/Courses Process/Processes
      Diagnosis/Diagnoses Axis/Axes Taxi/Taxis Api/Apis Wiki/Wikis Emoji/Emojis Canvas/Canvases Area/Areas Schema/Schemas
      Category/Categories Copy/Copies Entry/Entries Tie/Ties Key/Keys Day/Days Hero/Heroes Shoe/Shoes Photo/Photos
      Shelf/Shelves Life/Lives Archive/Archives Move/Moves Valve/Valves Matrix/Matrices Price/Prices Url/Urls Ip/Ips
      UserCache/UserCaches Orderstatus/Orderstatuses SentSms/SentSms Quota/Quotas Chassis/Chassis Class/Classes
      """;

  @Test
  void eitherNumberGivesBoth() {
    for (String pair : PAIRS.strip().split("\\s+", -1)) {
      for (String word : pair.split("/", -1))
        assertThat(Inflection.ENGLISH.singular(word) + "/" + Inflection.ENGLISH.plural(word))
            .as(word)
            .isEqualTo(pair);
    }
  }

  @Test
  void labelsGetConstantsThatMatchThemOneToOne() {
    assertThat(
            Labels.constants(
                List.of("PG-13", "1", "in progress", "camelCase", "class", "größe", "日本")))
        .containsExactly("PG_13", "_1", "IN_PROGRESS", "CAMEL_CASE", "CLASS", "größe", "日本");
    assertThat(Labels.constants(List.of("a", "A", "b"))).containsExactly("a", "A", "B");
    for (List<String> labels :
        List.of(List.of("", "a"), List.of("A+", "A-"), List.of("+"), List.of("if", "IF")))
      assertThat(Labels.constants(labels)).as("%s", labels).isEmpty();
  }
}
