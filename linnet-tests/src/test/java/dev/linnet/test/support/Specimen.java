package dev.linnet.test.support;

import dev.linnet.Dialect;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.UUID;

/** A row with a column of each type that functions take, and awkward values in them. */
@Entity(table = "Specimens")
public class Specimen {
  public enum Size {
    SMALL(1),
    MEDIUM(5),
    LARGE(9) {
      @Override
      public String label() {
        return "big";
      }
    };

    public final int weight;

    Size(int weight) {
      this.weight = weight;
    }

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Column(primaryKey = true)
  public int id;

  @Column public String text;
  @Column public String part;
  @Column public String digits;
  @Column public char letter;
  @Column public int i;
  @Column public int j;
  @Column public long big;
  @Column public short small;
  @Column public double d;
  @Column public float f;
  @Column public BigDecimal money;
  @Column public BigDecimal rate;
  @Column public boolean flag;
  @Column public Size size;
  @Column public LocalDate day;
  @Column public LocalTime time;
  @Column public LocalDateTime at;
  @Column public LocalDateTime until;
  @Column public Instant instant;
  @Column public Duration span;
  @Column public UUID uuid;
  @Column public Integer maybe;
  @Column public String note;
  @Column public Boolean perhaps;
  @Column public Double measure;

  private static final String TABLE =
      """
      [Specimens] ([id] int PRIMARY KEY, [text] varchar(40) NOT NULL, [part] varchar(40) NOT NULL, [digits] varchar(20) NOT NULL, [letter] char(1) NOT NULL,
        [i] int NOT NULL, [j] int NOT NULL, [big] bigint NOT NULL, [small] smallint NOT NULL, [d] double precision NOT NULL, [f] real NOT NULL,
        [money] decimal(15, 3) NOT NULL, [rate] decimal(9, 2) NOT NULL, [flag] boolean NOT NULL, [size] varchar(10) NOT NULL, [day] date NOT NULL, [time] time(6) NOT NULL,
        [at] datetime NOT NULL, [until] datetime NOT NULL, [instant] %s NOT NULL, [span] bigint NOT NULL, [uuid] %s NOT NULL,
        [maybe] int, [note] varchar(10), [perhaps] boolean, [measure] double precision)
      """;

  public static final List<String> TEXTS =
      List.of(
          "",
          "50%",
          "50 percent",
          "a_b",
          "axb",
          "[x]",
          "x",
          "back\\slash",
          "trailing ",
          "trailing",
          " \t padded\n",
          "Straße München",
          "ÉCOLE école",
          "a😀b😀c",
          "abcabc",
          "ABCabc",
          "wow!",
          "\u2003em\u2003",
          "it's");
  public static final List<String> PARTS =
      List.of(
          "",
          "50%",
          "%",
          "a_b",
          "_",
          "[x]",
          "\\",
          "g ",
          "trailing ",
          "abc",
          "😀",
          "c",
          "!",
          "É",
          "'",
          "ABCABC",
          "x");

  public static Dataset dataset() {
    return dataset("specimens");
  }

  /** Returns the same rows with an index on each column that a filter may seek. */
  public static Dataset indexed() {
    return dataset(
        "indexed specimens",
        "text",
        "i",
        "big",
        "money",
        "size",
        "day",
        "at",
        "instant",
        "maybe",
        "note",
        "perhaps",
        "measure",
        "flag",
        "j], [maybe");
  }

  private static Dataset dataset(String name, String... indexed) {
    return Dataset.of(
        name,
        Specimen::rows,
        (scratch, rows) -> {
          boolean standard =
              scratch.server.dialect == Dialect.H2 || scratch.server == Server.POSTGRES;
          scratch.table(
              TABLE.formatted(
                  standard ? "timestamp with time zone" : "datetime",
                  standard ? "uuid" : "char(36)"));
          Rows.insert(scratch, Specimen.class, rows);
          Dataset.index(scratch, "Specimens", indexed);
        });
  }

  private static List<Object> rows() {
    var random = new Random(7);
    List<String> moments =
        List.of(
            "2024-01-31T00:00",
            "2023-01-31T23:59:59.999999",
            "2024-02-29T12:30:15.5",
            "2024-03-10T02:30",
            "1969-12-31T23:59:59.25",
            "2021-12-31T06:07:08",
            "2024-03-31T00:00:00.000001",
            "1900-03-01T18:00",
            "2023-11-05T01:30",
            "2024-02-28T12:30:15.5",
            "2025-02-28T12:30:15");
    var rows = new ArrayList<Object>();
    for (int n = 0; n < 120; n++) {
      var s = new Specimen();
      s.id = n + 1;
      s.text = TEXTS.get(n % TEXTS.size());
      s.part =
          n % 4 == 3
              ? s.text.substring(s.text.length() < 3 || s.text.contains("😀") ? 0 : 2)
              : PARTS.get(n % PARTS.size());
      s.digits = String.valueOf(random.nextInt(2000) - 500);
      s.letter = "aZ0é b".charAt(n % 6);
      s.i = List.of(0, 1, -1, 7, -5, 12, 300, -40_000, 65, 31).get(n % 10);
      s.j = List.of(2, -2, 3, 1, 33, -7, 5).get(n % 7);
      s.big = List.of(0L, -1L, 5_000_000_000L, -123_456_789_012L, 42L, 1L << 40).get(n % 6);
      s.small = (short) List.of(0, 30_000, -200, 3, 129).get(n % 5).intValue();
      s.d =
          List.of(
                  0.0,
                  0.5,
                  -0.5,
                  1.5,
                  2.5,
                  -2.5,
                  3.75,
                  -0.1,
                  0.49999999999999994,
                  12.0,
                  1e-4,
                  1.25e8,
                  -7.9)
              .get(n % 13);
      s.f = List.of(0f, 0.15f, -1.234567f, 2.5f, 100.1f).get(n % 5);
      s.money =
          new BigDecimal(
                  List.of(
                          "0", "2.345", "2.355", "-2.345", "1.005", "0.100", "0.200", "1250",
                          "-0.5", "99.999", "2.5", "3.5")
                      .get(n % 12))
              .setScale(3);
      s.rate =
          new BigDecimal(List.of("1", "3", "-0.07", "8", "2", "0.25", "1.10").get(n % 7))
              .setScale(2);
      s.flag = n % 3 == 0;
      s.size = Size.values()[random.nextInt(3)];
      s.at = LocalDateTime.parse(moments.get(n % moments.size()));
      s.until = LocalDateTime.parse(moments.get(n / moments.size()));
      s.day = s.until.toLocalDate();
      s.time = s.until.toLocalTime();
      s.instant = s.at.toInstant(ZoneOffset.UTC);
      s.span =
          List.of(
                  Duration.ZERO,
                  Duration.ofMillis(-1500),
                  Duration.parse("P2DT3H4M5.006S"),
                  Duration.ofMinutes(-61),
                  Duration.ofNanos(999_000))
              .get(n % 5);
      s.uuid = new UUID(n < 10 ? 5 : random.nextLong(), random.nextLong());
      s.maybe = n % 3 == 1 ? null : n % 11;
      s.note = n % 4 == 1 ? null : n % 4 == 2 ? "WA" : "n" + n % 5;
      s.perhaps = n % 5 == 0 ? null : n % 2 == 0;
      s.measure = n % 7 == 0 ? null : n / 10.0;
      rows.add(s);
    }
    return rows;
  }
}
