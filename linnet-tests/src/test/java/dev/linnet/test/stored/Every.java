package dev.linnet.test.stored;

import dev.linnet.Condition;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.IntStream;

/**
 * A row with each stored type. The databases of earlier releases hold {@link #rows}, so only add to
 * those.
 */
@Entity(table = "every")
final class Every {
  enum Color {
    RED,
    GREEN
  }

  @Column(primaryKey = true)
  int id;

  @Column(version = true)
  int version;

  @Column Boolean flag;
  @Column Byte tiny;
  @Column Short small;
  @Column Integer whole;
  @Column Long big;
  @Column Float single;
  @Column Double wide;
  @Column Character letter;
  @Column String text;
  @Column BigDecimal money;
  @Column BigInteger huge;
  @Column byte[] bytes;
  @Column UUID uuid;
  @Column Color named;

  @Column(dbType = "int")
  Color numbered;

  @Column LocalDate day;
  @Column LocalTime time;
  @Column LocalDateTime moment;
  @Column Instant instant;
  @Column OffsetDateTime offset;
  @Column Duration span;

  /** Returns a row of nulls, and two of values. */
  static List<Every> rows() {
    return IntStream.range(0, 3)
        .mapToObj(
            id -> {
              var e = new Every();
              e.id = id;
              if (id == 0) return e;
              boolean low = id == 1;
              int sign = low ? -1 : 1;
              e.flag = !low;
              e.tiny = low ? Byte.MIN_VALUE : Byte.MAX_VALUE;
              e.small = low ? Short.MIN_VALUE : Short.MAX_VALUE;
              e.whole = low ? Integer.MIN_VALUE : Integer.MAX_VALUE;
              e.big = low ? Long.MIN_VALUE : Long.MAX_VALUE;
              e.single = sign * 0.1f;
              e.wide = sign * Math.PI;
              e.letter = low ? ' ' : 'é';
              e.text = low ? "" : "it's 😀 ";
              e.money = BigDecimal.valueOf(sign * 1234567890123L, 10);
              e.huge = BigInteger.valueOf(sign * 7L).pow(61);
              e.bytes = low ? new byte[0] : new byte[] {0, -1, 39};
              e.uuid = new UUID(sign * 0x0123456789abcdefL, id);
              e.named = e.numbered = low ? Color.RED : Color.GREEN;
              e.moment =
                  LocalDateTime.parse(low ? "1899-12-31T00:00" : "2024-03-10T02:30:15.123456");
              e.day = e.moment.toLocalDate();
              e.time = e.moment.toLocalTime();
              e.instant = e.moment.toInstant(ZoneOffset.UTC);
              e.offset = e.moment.atOffset(ZoneOffset.UTC);
              e.span = Duration.ofNanos(sign * 90_061_000_000_001L);
              return e;
            })
        .toList();
  }

  /** Returns a test that the database decides, on every member. */
  @SuppressWarnings("BigDecimalEquals") // in a query it compares values
  Condition<Every> same() {
    return e ->
        Objects.equals(e.flag, flag)
            && Objects.equals(e.tiny, tiny)
            && Objects.equals(e.small, small)
            && Objects.equals(e.whole, whole)
            && Objects.equals(e.big, big)
            && Objects.equals(e.single, single)
            && Objects.equals(e.wide, wide)
            && Objects.equals(e.letter, letter)
            && Objects.equals(e.text, text)
            && Objects.equals(e.money, money)
            && Objects.equals(e.huge, huge)
            && Arrays.equals(e.bytes, bytes)
            && Objects.equals(e.uuid, uuid)
            && e.named == named
            && e.numbered == numbered
            && Objects.equals(e.day, day)
            && Objects.equals(e.time, time)
            && Objects.equals(e.moment, moment)
            && Objects.equals(e.instant, instant)
            && Objects.equals(e.offset, offset)
            && Objects.equals(e.span, span);
  }
}
