package dev.linnet.test.columns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.linnet.Assignment;
import dev.linnet.ChangeConflictException;
import dev.linnet.Condition;
import dev.linnet.Deferred;
import dev.linnet.MappingException;
import dev.linnet.MemberConflict;
import dev.linnet.Pair;
import dev.linnet.Query;
import dev.linnet.RefreshMode;
import dev.linnet.Selector;
import dev.linnet.TranslationException;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Embedded;
import dev.linnet.mapping.Entity;
import dev.linnet.sample.Shop;
import dev.linnet.test.columns.Account.Address;
import dev.linnet.test.columns.Account.Font;
import dev.linnet.test.columns.Account.Geo;
import dev.linnet.test.columns.Account.Mood;
import dev.linnet.test.columns.Account.Span;
import dev.linnet.test.columns.Account.Tier;
import dev.linnet.test.support.WriteSuite;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * Native enums, lists, JSON and embedded records: each query gives what it gives in memory, and
 * each change is written.
 */
class MembersTest extends WriteSuite {
  private final List<Account> expected = Account.rows();

  @BeforeEach
  void create() {
    database.schema(Account.class).createTables();
    Shop db = open();
    db.table(Account.class).insertAllOnSubmit(Account.rows());
    db.submitChanges();
    sent();
  }

  private void check(Function<Query<Account>, Query<?>> query) {
    Function<Query<Account>, List<?>> run = all -> query.apply(all.orderBy(a -> a.id)).toList();
    List<?> wanted = run.apply(Query.of(expected));
    assertThat(wanted).isNotEmpty();
    assertThat(run.apply(open().table(Account.class)))
        .usingRecursiveComparison()
        .withComparatorForType(BigDecimal::compareTo, BigDecimal.class)
        .isEqualTo(wanted);
  }

  /** Checks a test and its negation on the rows that have their members. */
  private void test(Condition<Account> condition) {
    check(all -> all.where(a -> a.id < 12).where(condition).select(a -> a.id));
    check(all -> all.where(a -> a.id < 12).where(condition.negate()).select(a -> a.id));
  }

  /** Checks a value in a result, and as SQL computes it. */
  private void value(Selector<Account, ?> selector) {
    check(all -> all.where(a -> a.id < 12).select(selector));
    check(all -> all.where(a -> a.id < 12).take(20).select(selector).distinct());
  }

  private void assertStored() {
    check(all -> all);
  }

  @Test
  void objectsComeBackAsTheyWent() {
    assertStored();
    check(
        all ->
            all.skip(1)
                .take(11)
                .where(a -> a.id > 2)
                .select(a -> List.of(Pair.of(a.tags, a.prefs), Pair.of(a.address, a.mood))));
    check(
        all ->
            all.where(
                a -> a.tags == null && a.prefs == null && a.address == null && a.mood == null));
    assertThat(
            open()
                .executeQuery(
                    Account.class, "SELECT * FROM " + scratch.quoted("[account] ORDER BY [id]")))
        .usingRecursiveComparison()
        .isEqualTo(expected);
  }

  @Test
  void enums() {
    Mood wanted = Mood.SO_SO;
    test(a -> a.mood == wanted);
    test(a -> Set.of(Mood.SAD, wanted).contains(a.mood));
    test(a -> a.mood.compareTo(wanted) > 0);
    value(a -> a.mood.name());
    check(all -> all.orderByDescending(a -> a.mood).select(a -> a.id));
    check(all -> all.groupBy(a -> a.mood).select(g -> Pair.of(g.key(), g.count())));
  }

  @Test
  void lists() {
    for (String tag : Arrays.asList("vip", "é\"\\{,", null)) test(a -> a.tags.contains(tag));
    test(a -> a.tags.isEmpty());
    test(a -> a.tags.size() > 1 && "VIP".equals(a.tags.get(1)));
    test(a -> a.tags.stream().anyMatch(tag -> tag != null && tag.startsWith("v")));
    test(a -> a.tags.equals(List.of("vip")));
    test(a -> a.lucky.contains(a.id - 1 + a.id % 2));
    test(a -> a.lucky.contains(-1));
    test(a -> a.moods.contains(Mood.HAPPY));
    test(a -> a.visits.stream().allMatch(at -> at.isAfter(LocalDateTime.of(2024, 3, 5, 2, 30))));
    value(a -> a.lucky.size());
    value(a -> a.moods.get(1));
    value(a -> a.visits.get(0));
    check(
        all ->
            all.where(a -> a.id < 12)
                .orderBy(a -> a.lucky.stream().mapToInt(n -> n).sum())
                .select(a -> a.id));
    check(
        all ->
            all.where(a -> a.id < 12).select(a -> a.tags.stream().map(String::valueOf).toList()));
    check(all -> all.where(a -> a.id < 12).selectMany(a -> a.tags, (a, tag) -> Pair.of(a.id, tag)));
    check(
        all ->
            all.where(a -> a.id < 12)
                .selectMany(a -> a.tags)
                .groupBy(tag -> tag)
                .select(g -> Pair.of(g.key(), g.count())));
    assertThat(
            open()
                .table(Account.class)
                .count(a -> !a.tags.contains("none") && !(a.tags.size() > 9)))
        .isEqualTo(11);
    assertThatThrownBy(() -> open().table(Account.class).select(a -> a.tags).distinct().toList())
        .isInstanceOf(TranslationException.class)
        .hasMessageContaining("their items");
  }

  @Test
  void json() {
    String key = "a.b \"é\"";
    test(a -> "dark".equals(a.prefs.theme()));
    test(a -> a.prefs.dark());
    test(a -> a.prefs.isLarge());
    test(a -> a.prefs.tier() == Tier.PAID);
    test(a -> a.prefs.since().getMonthValue() > 6);
    test(a -> a.prefs.seen().isAfter(Instant.parse("2024-03-10T02:30:01Z")));
    test(a -> a.prefs.limit().compareTo(new BigDecimal("5.5")) > 0);
    test(a -> new Font("Mono", 12).equals(a.prefs.font()));
    test(
        a ->
            a.prefs.recent().stream().anyMatch(font -> font.size() > 8 && font.name().equals("a")));
    test(a -> a.prefs.counts().containsKey("k1"));
    test(a -> a.prefs.counts().getOrDefault("k2", 0) > 4);
    test(a -> "x1".equals(a.labels.get(key)));
    test(a -> a.labels.containsKey("b") && a.notes.lines.contains("line 1"));
    value(a -> a.prefs.font());
    value(a -> a.prefs.font() == null ? "none" : a.prefs.font().name());
    value(a -> a.prefs.recent().get(0).size() * 2);
    value(a -> a.prefs.tier());
    check(
        all ->
            all.where(a -> a.id < 12)
                .orderBy(a -> a.prefs.theme())
                .thenByDescending(a -> a.prefs.limit())
                .select(a -> a.id));
    check(
        all ->
            all.where(a -> a.id < 12)
                .selectMany(a -> a.prefs.recent())
                .where(font -> font.size() > 3));
  }

  @Test
  void jsonThatOthersWrote() {
    String cast = by("JSON ", "", "", "", "");
    Sample.run(
        scratch,
        scratch.quoted(
            "UPDATE [account] SET [notes] = "
                + cast
                + "'{ \"other\": 1 }', [prefs] = "
                + cast
                + "'{\"theme\": null}', [labels] = "
                + cast
                + "'null' WHERE [id] = 1"));
    Shop db = open();
    Account first = db.table(Account.class).find(1).orElseThrow();
    assertThat(first.notes.title).isEqualTo("untitled");
    assertThat(first.labels).isNull();
    assertThat(
            db.table(Account.class)
                .where(
                    a ->
                        a.notes.title.equals("untitled")
                            && a.notes.lines.isEmpty()
                            && a.prefs.theme() == null
                            && !a.prefs.dark()
                            && a.labels == null)
                .single())
        .isSameAs(first);
    first.mood = Mood.HAPPY;
    db.submitChanges();
    assertThat(
            rows("SELECT CAST([notes] AS "
                    + by("VARCHAR", "TEXT", "TEXT", "CHAR", "NVARCHAR(99)")
                    + ") FROM [account] WHERE [id] = 1")
                .get(0))
        .contains("other");
    // The member does not show this change, but writing it would undo it.
    Sample.run(
        scratch,
        scratch.quoted(
            "UPDATE [account] SET [notes] = " + cast + "'{\"other\": 2}' WHERE [id] = 1"));
    first.notes.title = "ours";
    assertThatThrownBy(db::submitChanges)
        .isInstanceOfSatisfying(
            ChangeConflictException.class,
            e ->
                assertThat(e.conflicts().get(0).members())
                    .extracting(MemberConflict::name)
                    .containsExactly("notes"));
  }

  @Test
  void embeddedRecords() {
    String city = "Oslo";
    test(a -> a.address.city().equals(city));
    test(a -> a.address.geo() == null);
    test(a -> a.address.geo() != null && a.address.geo().lat() > 4);
    test(a -> a.address.equals(new Address("Street 2", city, null)));
    test(a -> List.of(new Span(0, 5), new Span(2, 6)).contains(a.span));
    value(a -> a.address);
    value(a -> a.address.geo());
    check(all -> all.groupBy(a -> a.span).select(g -> Pair.of(g.key(), g.count())));
    check(all -> all.groupBy(a -> a.address).select(g -> Pair.of(g.key(), g.count())));
    check(all -> all.orderBy(a -> a.address).select(a -> a.id));
    check(all -> all.orderByDescending(a -> a.span).select(a -> a.id));
    sent();
    open().table(Account.class).orderBy(a -> a.address.city()).select(a -> a.id).toList();
    assertThat(sent().get(0)).matches(".* ORDER BY a.ship_town( NULLS FIRST)?");
  }

  @Test
  void changesInPlaceAreWritten() {
    Shop db = open();
    List<Account> ours = db.table(Account.class).orderBy(a -> a.id).toList();
    assertThat(db.changeSet().updates()).isEmpty();
    Map<String, String> held = ours.get(4).labels;
    for (int round = 0; round < 2; round++) {
      for (List<Account> all : List.of(ours, expected)) {
        all.get(0).tags.add("more");
        all.get(1).lucky.add(90 + round);
        all.get(2).notes.lines.add("more");
        all.get(3).prefs.counts().put("a" + round, 1);
        (all == ours ? held : all.get(4).labels).put("a" + round, "x");
        all.get(5).address = round == 0 ? null : new Address("New", null, new Geo(1, 2));
        all.get(6).span = new Span(50 + round * 50, 60 + round * 50);
      }
      assertThat(db.changeSet().updates()).hasSize(7);
      db.submitChanges();
      assertStored();
    }
    ours.get(0).tags.clear();
    ours.get(6).span = new Span(0, 1);
    db.rejectChanges();
    assertThat(ours).usingRecursiveComparison().isEqualTo(expected);
  }

  @Test
  void anEmbeddedRecordIsRefreshedWhole() {
    Shop db = open();
    Account ours = db.table(Account.class).find(1).orElseThrow();
    var far = new Span(70, 80);
    db.table(Account.class).where(a -> a.id == 1).executeUpdate(a -> a.span = far);
    ours.mood = Mood.HAPPY;
    assertThatThrownBy(db::submitChanges)
        .isInstanceOfSatisfying(
            ChangeConflictException.class,
            e -> {
              assertThat(e.conflicts().get(0).members())
                  .extracting(MemberConflict::name)
                  .containsExactly("span.low", "span.high");
              e.resolveAll(RefreshMode.KEEP_CHANGES);
            });
    db.submitChanges();
    assertThat(ours.span).isEqualTo(far);
  }

  @Test
  void setBasedWrites() {
    Account model = Account.of(5);
    Assignment<Account> change =
        a -> {
          a.tags = model.tags;
          a.prefs = model.prefs;
          a.mood = a.moods.get(0);
          a.address = new Address(a.address.street() + "!", "Bern", null);
        };
    Condition<Account> which = a -> a.id < 12 && a.tags.contains("VIP") && a.prefs.font() != null;
    List<Account> changed = Query.of(expected).where(which).toList();
    changed.forEach(change);
    assertThat(open().table(Account.class).where(which).executeUpdate(change))
        .isEqualTo(changed.size())
        .isPositive();
    assertStored();
    assertThatThrownBy(
            () ->
                open().table(Account.class).executeUpdate(a -> a.tags = List.of(a.address.city())))
        .isInstanceOf(TranslationException.class)
        .hasMessageContaining("built from the row");
  }

  @Entity(table = "every_list")
  static class Lists {
    @Column(primaryKey = true)
    int id;

    @Column List<Boolean> flags = List.of(true, false);
    @Column List<Short> shorts = List.of((short) -1);
    @Column List<Long> longs = List.of(Long.MAX_VALUE);
    @Column List<Float> floats = List.of(0.1f);
    @Column List<Double> doubles = List.of(0.1 + 0.2, 1e300);
    @Column List<BigDecimal> decimals = List.of(new BigDecimal("1.25"));
    @Column List<BigInteger> huge = List.of(BigInteger.TEN.pow(12));
    @Column List<Character> letters = List.of('a', ' ');
    @Column List<byte[]> bytes = List.of(new byte[] {0, -1});
    @Column List<UUID> ids = List.of(new UUID(-1, 2));
    @Column List<LocalDate> days = List.of(LocalDate.of(2024, 2, 29));
    @Column List<LocalTime> times = List.of(LocalTime.of(13, 5));
    @Column List<Instant> instants = List.of(Instant.ofEpochMilli(1500));

    @Column
    List<OffsetDateTime> moments = List.of(Instant.ofEpochMilli(1500).atOffset(ZoneOffset.UTC));

    @Column List<Duration> spans = List.of(Duration.ofMillis(-1500));
    @Column final Deferred<List<String>> later = new Deferred<>();
  }

  @Test
  void aListOfEachStoredType() {
    database.schema(Lists.class).createTables();
    Shop db = open();
    var own = new Lists();
    own.later.set(new ArrayList<>(List.of("a")));
    db.table(Lists.class).insertOnSubmit(own);
    db.submitChanges();
    own.later.get().add("b");
    db.submitChanges();
    var given = new Lists();
    Lists found =
        open()
            .table(Lists.class)
            .single(
                l ->
                    l.flags.contains(false)
                        && l.shorts.contains(given.shorts.get(0))
                        && l.longs.contains(Long.MAX_VALUE)
                        && l.floats.contains(0.1f)
                        && l.doubles.equals(given.doubles)
                        && l.decimals.contains(given.decimals.get(0))
                        && l.huge.equals(given.huge)
                        && l.letters.contains(' ')
                        && Arrays.equals(l.bytes.get(0), given.bytes.get(0))
                        && l.ids.contains(given.ids.get(0))
                        && l.days.equals(given.days)
                        && l.times.equals(given.times)
                        && l.instants.equals(given.instants)
                        && l.moments.contains(given.moments.get(0))
                        && l.spans.contains(given.spans.get(0)));
    assertThat(found)
        .usingRecursiveComparison()
        .ignoringFields("later")
        .withComparatorForType(BigDecimal::compareTo, BigDecimal.class)
        .isEqualTo(given);
    assertThat(found.later.get()).containsExactly("a", "b");
  }

  record Chain(String name, Chain next) {}

  @Entity(table = "account")
  static class Wrong {
    @Column(primaryKey = true)
    List<String> tags;

    @Column List<Font> prefs;

    @Column(json = true)
    String notes;

    @Embedded Account.Notes labels;
    @Embedded Chain chain;
  }

  @Test
  void wrongMappingsAreNamed() {
    assertThatThrownBy(() -> open().table(Wrong.class).count())
        .isInstanceOf(MappingException.class)
        .hasMessageContainingAll(
            "Wrong.tags is a list",
            "say json = true",
            "leave json out",
            "Wrong.labels is embedded",
            "Chain.next is embedded");
  }
}
