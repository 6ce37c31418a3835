package dev.linnet.jackson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.linnet.mapping.JsonFormat;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** The texts here are stored in users' databases, and must not change. */
@ParameterizedClass
@EnumSource(Jackson.class)
@SuppressWarnings({"UnusedVariable", "UnusedMethod"}) // Jackson uses them
class FormatTest {
  private final JsonFormat format;

  FormatTest(Jackson jackson) {
    format = jackson.stored();
  }

  enum Mood {
    GLAD,
    @JsonProperty("blue")
    SAD;

    @Override
    public String toString() {
      return "a mood";
    }
  }

  record Prefs(String theme, int size, @JsonProperty("a") boolean loud) {}

  record Bag(List<Mood> list, Set<String> set, Map<String, Object> map) {}

  record Keys(Map<LocalDate, Mood> days, Map<Mood, Integer> moods, Optional<String> note) {}

  record Day(@com.fasterxml.jackson.annotation.JsonFormat(pattern = "dd.MM.yyyy") LocalDate on) {}

  static class Fields {
    public String open = "o";
    int near = 5;
    private long hidden = 7;
    private final List<String> tags = new ArrayList<>();
    transient int cache = 9;
  }

  static class Bean {
    private int xPos;
    private String url;
    private boolean on;

    public int getXPos() {
      return xPos;
    }

    public void setXPos(int xPos) {
      this.xPos = xPos;
    }

    public String getURL() {
      return url;
    }

    public void setURL(String url) {
      this.url = url;
    }

    public boolean isOn() {
      return on;
    }

    public void setOn(boolean on) {
      this.on = on;
    }
  }

  @JsonInclude(JsonInclude.Include.NON_DEFAULT)
  static class Sparse {
    int size = 5;
  }

  private void stores(Object value, String text) {
    String json = text.replace('\'', '"');
    assertThat(format.write(value, value.getClass())).isEqualTo(json);
    assertThat(format.read(json, value.getClass())).isEqualTo(value);
  }

  private void keeps(Class<?> type, String text) {
    String json = text.replace('\'', '"');
    assertThat(format.write(format.read(json, type), type)).isEqualTo(json);
  }

  @Test
  void timesAreIsoText() {
    stores(LocalDate.of(2024, 2, 29), "'2024-02-29'");
    stores(LocalTime.of(10, 0), "'10:00:00'");
    stores(LocalDateTime.parse("2024-02-29T10:00:00.120"), "'2024-02-29T10:00:00.12'");
    stores(Instant.parse("2024-02-29T10:00:00.120Z"), "'2024-02-29T10:00:00.120Z'");
    stores(OffsetDateTime.parse("2024-02-29T10:00+05:30"), "'2024-02-29T10:00:00+05:30'");
    stores(OffsetDateTime.parse("2024-02-29T10:00Z"), "'2024-02-29T10:00:00Z'");
    stores(OffsetTime.parse("10:00+05:30"), "'10:00+05:30'");
    stores(
        ZonedDateTime.parse("2024-02-29T10:00+01:00[Europe/Paris]"),
        "'2024-02-29T10:00:00+01:00[Europe/Paris]'");
    stores(Duration.ofMillis(90_500), "'PT1M30.5S'");
    stores(Period.of(1, 2, 3), "'P1Y2M3D'");
    stores(YearMonth.of(2024, 2), "'2024-02'");
    stores(MonthDay.of(2, 29), "'--02-29'");
    stores(new Day(LocalDate.of(2024, 2, 29)), "{'on':'29.02.2024'}");
    keeps(ZoneId.class, "'Europe/Paris'");
    keeps(Date.class, "'2024-02-29T10:00:00.000+00:00'");
    stores(DayOfWeek.MONDAY, "'MONDAY'");
    stores(Year.of(2024), "'2024'");
    stores(Month.MAY, "'MAY'");
  }

  @Test
  void scalarsAreExact() {
    stores(Mood.GLAD, "'GLAD'");
    stores(Mood.SAD, "'blue'");
    stores(new BigDecimal("0.000000012345678901234567890"), "0.000000012345678901234567890");
    assertThat(format.write(new BigDecimal("1E+3"), BigDecimal.class)).isEqualTo("1000");
    keeps(BigDecimal.class, "9".repeat(2000));
    stores(new byte[] {-1, -2, 3, 4}, "'//4DBA=='");
    stores(1e21, "1.0E21");
    stores(Double.NaN, "'NaN'");
    stores("é/😀\n\u001f", "'é/😀\\n\\u001F'");
    stores(new UUID(0, 10), "'00000000-0000-0000-0000-00000000000a'");
    assertThat(format.read("null", Prefs.class)).isNull();
  }

  @Test
  void keysOfObjectsAreSorted() {
    stores(new Prefs(null, 3, true), "{'a':true,'size':3,'theme':null}");
    keeps(Fields.class, "{'hidden':1,'near':2,'open':'x','tags':['t']}");
    keeps(Bean.class, "{'on':true,'url':'u','xPos':1}");
  }

  @Test
  void collectionsKeepTheirOrderAndCanBeChanged() {
    keeps(Bag.class, "{'list':['blue'],'map':{'z':1.10,'a':[1,null]},'set':['z','a','m']}");
    keeps(Keys.class, "{'days':{'2024-02-29':'GLAD'},'moods':{'blue':1,'GLAD':2},'note':'n'}");
    var bag = (Bag) format.read("{\"list\":[],\"set\":[],\"map\":{}}", Bag.class);
    bag.list().add(Mood.GLAD);
    bag.set().add("s");
    bag.map().put("k", 1);
    stores(bag, "{'list':['GLAD'],'map':{'k':1},'set':['s']}");
  }

  @Test
  void aMissingOrNullPrimitiveIsZero() {
    assertThat(format.read("{\"size\":null,\"new\":[1]}", Prefs.class))
        .isEqualTo(new Prefs(null, 0, false));
    var fields = (Fields) format.read("{\"near\":null}", Fields.class);
    assertThat(List.<Object>of(fields.near, fields.hidden, fields.open, fields.cache))
        .containsExactly(0, 0L, "o", 9);
  }

  @Test
  void aDefaultThatIsLeftOutComesBack() {
    assertThat(format.write(new Sparse(), Sparse.class)).isEqualTo("{}");
    assertThat(((Sparse) format.read("{}", Sparse.class)).size).isEqualTo(5);
  }

  static class Fixed {
    private final String name;

    @java.beans.ConstructorProperties("name")
    Fixed(String name) {
      this.name = name;
    }
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  @JsonSubTypes(@JsonSubTypes.Type(value = Circle.class, name = "circle"))
  interface Shape {}

  record Circle(int a) implements Shape {}

  @JsonPropertyOrder({"z", "shapes"})
  record Drawing(List<Shape> shapes, int z, @JsonIgnore String skipped) {}

  @Test
  void annotationsCount() {
    keeps(Fixed.class, "{'name':'n'}");
    stores(
        new Drawing(List.of(new Circle(1)), 2, null), "{'z':2,'shapes':[{'kind':'circle','a':1}]}");
    refuses(Shape.class, "{'kind':'secret'}", "its type id is missing or unknown");
  }

  record Picky(String name) {
    Picky {
      throw new IllegalStateException(name);
    }
  }

  private void refuses(Class<?> type, String text, String reason) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> format.read(text.replace('\'', '"'), type))
        .withMessageEndingWith(reason)
        .withMessageNotContaining("secret")
        .withNoCause();
  }

  @Test
  void failuresDoNotQuoteTheDocument() {
    refuses(Prefs.class, "{} 'secret'", "more text follows the value");
    refuses(Prefs.class, "secret", "the text is malformed");
    refuses(Prefs.class, "", "the text is empty");
    refuses(Prefs.class, "{'size':1.5}", "at $.size");
    refuses(Prefs.class, "{'size':'secret'}", "a value does not fit int, at $.size");
    refuses(Prefs.class, "{'size':12345678901}", "a number is out of range, at $.size");
    refuses(Bag.class, "{'list':['secret']}", "does not fit Mood, at $.list[0]");
    refuses(Keys.class, "{'days':{'secret':'GLAD'}}", "at $.days");
    refuses(Keys.class, "{'days':{'2024-02-29':'secret'}}", "at $.days.*");
    refuses(Picky.class, "{'name':'secret'}", "IllegalStateException was thrown");
  }

  @Test
  void aValueThatHoldsItselfIsRefused() {
    var list = new ArrayList<Object>();
    list.add(List.of(list));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> format.write(list, List.class))
        .withMessageContaining("holds itself");
  }

  @Test
  void aDocumentCannotChooseItsClass() {
    assertThat(format.read("{\"@class\":\"java.util.Date\"}", Object.class))
        .isEqualTo(Map.of("@class", "java.util.Date"));
  }
}
