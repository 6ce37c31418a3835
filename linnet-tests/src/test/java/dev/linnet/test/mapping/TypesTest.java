package dev.linnet.test.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.linnet.LinnetException;
import dev.linnet.MappingException;
import dev.linnet.Selector;
import dev.linnet.Table;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;
import dev.linnet.sample.Shop;
import dev.linnet.test.support.Plain;
import dev.linnet.test.support.Server;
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
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** Each Java type, in each kind of column that can hold it. */
class TypesTest extends WriteSuite {
  enum Color {
    RED,
    GREEN,
    BLUE
  }

  @Entity(table = "every")
  static class Every {
    @Column(primaryKey = true)
    int id;

    @Column Boolean flag;
    @Column Byte tiny;
    @Column Short small;
    @Column Long big;
    @Column Float single;
    @Column Double real;
    @Column Character letter;
    @Column String text;
    @Column BigDecimal money;
    @Column BigInteger huge;
    @Column byte[] bytes;
    @Column UUID uuid;
    @Column Color named;
    @Column Color numbered;
    @Column LocalDate day;
    @Column LocalTime time;
    @Column LocalDateTime moment;
    @Column Instant instant;
    @Column OffsetDateTime offset;
    @Column Duration span;
  }

  @Entity(table = "dated")
  static class Dated {
    @Column(primaryKey = true)
    int id;

    @Column LocalDateTime at;
    @Column String note;
  }

  private static final List<Selector<Every, Object>> MEMBERS =
      List.of(
          e -> e.flag,
          e -> e.tiny,
          e -> e.small,
          e -> e.big,
          e -> e.single,
          e -> e.real,
          e -> e.letter,
          e -> e.text,
          e -> e.money,
          e -> e.huge,
          e -> e.bytes,
          e -> e.uuid,
          e -> e.named,
          e -> e.numbered,
          e -> e.day,
          e -> e.time,
          e -> e.moment,
          e -> e.instant,
          e -> e.offset,
          e -> e.span);

  @Test
  void inTheirUsualColumns() {
    scratch.table(
        """
        [every] ([id] int PRIMARY KEY, [flag] boolean, [tiny] smallint, [small] smallint, [big] bigint, [single] real, [real] double precision, [letter] char(1), [text] varchar(30),
          [money] decimal(12, 2), [huge] %s, [bytes] image, [uuid] uuid, [named] varchar(9), [numbered] int, [day] date, [time] time(6), [moment] datetime,
          [instant] %2$s, [offset] %2$s, [span] bigint)"""
            .replace("[real] double", "[Real] double")
            .formatted(
                by("decimal(40)", "text", "decimal(40)", "decimal(40)", "decimal(38)"),
                by(
                    "timestamp with time zone",
                    "text",
                    "timestamptz",
                    "datetime",
                    "datetimeoffset")));
    roundTrip();
    assertThat(rows("SELECT [named], [numbered] FROM [every]")).containsExactly("RED,0");
  }

  @Test
  void inColumnsThatOthersChose() {
    if (server == Server.POSTGRES)
      scratch.execute("CREATE TYPE color AS ENUM ('BLUE', 'RED', 'GREEN')");
    String colors = "enum('BLUE', 'RED', 'GREEN')";
    scratch.table(
        """
        [every] ([id] bigint PRIMARY KEY, [flag] %s, [tiny] int, [small] decimal(5), [big] decimal(19), [single] double precision, [Real] decimal(20, 10), [letter] varchar(1), [text] %s,
          [money] %s, [huge] %s, [bytes] image, [uuid] %s, [named] %s, [numbered] smallint, [day] datetime, [time] time(6), [moment] datetime,
          [instant] %s, [offset] datetime, [span] %s)"""
            .formatted(
                by("smallint", "int", "smallint", "bit", "tinyint"),
                by(
                    "clob",
                    "",
                    "char(40)",
                    "text CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci",
                    "ntext"),
                by("double precision", "text", "money", "double", "money"),
                by("decimal(40)", "text", "numeric", "decimal(40)", "decimal(38)"),
                by("char(36)", "blob", "bytea", "binary(16)", "binary(16)"),
                by(colors, "text", "color", colors, "varchar(9)"),
                by("datetime", "int", "datetime", "timestamp(6) NULL", "datetime"),
                by("interval day(5) to second(6)", "int", "interval", "bigint", "bigint")));
    roundTrip();
  }

  private void roundTrip() {
    Every full = full();
    var empty = new Every();
    empty.id = 2;
    Shop writer = open();
    writer.table(Every.class).insertAllOnSubmit(List.of(full, empty));
    writer.submitChanges();
    assertThat(writer.changeSet().isEmpty()).isTrue();

    Shop db = open();
    Table<Every> table = db.table(Every.class);
    assertThat(Plain.of(table.orderBy(e -> e.id), true))
        .isEqualTo(Plain.of(List.of(full, empty), true));
    assertThat(full.offset).isEqualTo(full().offset.withOffsetSameInstant(ZoneOffset.UTC));
    assertThat(full)
        .usingRecursiveComparison()
        .ignoringFields("offset")
        .withComparatorForType(BigDecimal::compareTo, BigDecimal.class)
        .isEqualTo(full());
    for (Selector<Every, Object> member : MEMBERS) {
      Object value = member.apply(full());
      List<Object> values = List.of(value);
      assertThat(
              table.where(e -> Objects.equals(member.apply(e), value)).select(e -> e.id).toList())
          .as("%s", value)
          .containsExactly(1);
      assertThat(table.count(e -> values.contains(member.apply(e)))).as("in %s", value).isOne();
      assertThat(table.select(member).distinct().count()).isEqualTo(2);
    }
    assertThat(
            table.count(
                e ->
                    e.named.compareTo(e.numbered) > 0
                        && e.instant.plus(e.span).isAfter(e.offset.toInstant())
                        && e.small / 2 == -150
                        && e.day.plusDays(1).getDayOfMonth() == 1))
        .isOne();

    // Every column takes part in the optimistic check, in both contexts.
    table.toList().forEach(e -> e.small = 1);
    db.submitChanges();
    table
        .where(e -> e.id == 2)
        .executeUpdate(
            e -> {
              e.named = Color.RED;
              e.numbered = e.named;
              e.instant = Instant.ofEpochSecond(9);
              e.flag = true;
            });
    assertThat(
            table
                .untracked()
                .where(e -> e.id == 2)
                .select(e -> List.of(e.named, e.numbered, e.instant, e.flag))
                .single())
        .isEqualTo(List.of(Color.RED, Color.RED, Instant.ofEpochSecond(9), true));
    scratch.execute("UPDATE [every] SET [small] = -300");
    writer.table(Every.class).deleteOnSubmit(full);
    writer.submitChanges();
    assertThat(rows("SELECT COUNT(*) FROM [every]")).containsExactly("1");
  }

  static Every full() {
    var e = new Every();
    e.id = 1;
    e.flag = true;
    e.tiny = -7;
    e.small = -300;
    e.big = Long.MAX_VALUE;
    e.single = 1.234567f;
    e.real = 0.1;
    e.letter = 'é';
    e.text = "it's \"x\" \\ 😀";
    e.money = new BigDecimal("-1234.56");
    e.huge = BigInteger.TEN.pow(30).add(BigInteger.ONE);
    e.bytes = new byte[] {0, -1, 39, 92};
    e.uuid = UUID.fromString("f47ac10b-58cc-4372-a567-0e02b2c3d479");
    e.named = Color.BLUE;
    e.numbered = Color.GREEN;
    e.day = LocalDate.of(2024, 2, 29);
    e.time = LocalTime.parse("23:59:58.123456");
    e.moment = LocalDateTime.parse("2024-03-10T02:30:00.5");
    e.instant = Instant.parse("2024-11-03T06:30:00.000001Z");
    e.offset = OffsetDateTime.parse("2024-11-03T01:30-05:00");
    e.span = Duration.ofHours(25);
    return e;
  }

  @Test
  void datesThatOthersWroteAreReadAndComparedByValue() {
    scratch.table("[dated] ([id] int PRIMARY KEY, [at] datetime, [note] varchar(9))");
    List<Object> forms =
        server == Server.SQLITE
            ? List.of(
                "2021-02-01",
                "2021-02-01 00:00:00",
                "2021-02-01T00:00",
                "2021-02-01 00:00:00.000",
                "2021-02-01T01:00:00+01:00",
                1_612_137_600,
                1_612_137_600_000L,
                2_459_246.5)
            : List.of(LocalDate.of(2021, 2, 1));
    for (int i = 0; i < forms.size(); i++)
      scratch.execute("INSERT INTO [dated] VALUES (?, ?, 'a')", i, forms.get(i));
    var midnight = LocalDate.of(2021, 2, 1).atStartOfDay();
    Shop db = open();
    Table<Dated> table = db.table(Dated.class);
    assertThat(table.toList()).hasSameSizeAs(forms).allMatch(d -> d.at.equals(midnight));
    assertThat(
            table.count(
                d ->
                    d.at.equals(midnight) && !d.at.isBefore(midnight) && d.at.getMonthValue() == 2))
        .isEqualTo(forms.size());
    assertThat(table.select(d -> d.at).distinct().toList()).containsExactly(midnight);
    table.forEach(d -> d.note = "b");
    db.submitChanges();
    assertThat(rows("SELECT DISTINCT [note] FROM [dated]")).containsExactly("b");
  }

  @Entity(table = "strict")
  static class Strict {
    @Column(primaryKey = true)
    int id;

    @Column int amount;
    @Column Color color;
  }

  @Test
  void aValueThatTheMemberCannotHoldNamesItsColumn() {
    scratch.table("[strict] ([id] int PRIMARY KEY, [Amount] int, [Color] varchar(9))");
    scratch.execute("INSERT INTO [strict] VALUES (1, NULL, 'RED'), (2, 5, 'MAUVE')");
    assertThatThrownBy(() -> open().table(Strict.class).find(1))
        .isInstanceOf(LinnetException.class)
        .hasMessageContainingAll("column Amount", "int");
    assertThatThrownBy(() -> open().table(Strict.class).find(2))
        .isInstanceOf(MappingException.class)
        .hasMessageContainingAll("column Color", "MAUVE");
  }
}
