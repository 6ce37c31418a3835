package dev.linnet.internal.dialect.sqlite;

import dev.linnet.internal.dialect.TimeText;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Kind;
import dev.linnet.internal.sql.Load;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Lets an index find dates, however they are spelt: the values of a span lie in five ranges of
 * stored values.
 */
final class SqliteDates {
  private static final int RANGES = 5;
  private static final LocalDateTime FIRST = LocalDateTime.of(1000, 1, 3, 0, 0);
  private static final LocalDateTime LAST = LocalDateTime.of(9999, 12, 28, 0, 0);
  private static final double ENDLESS = Double.POSITIVE_INFINITY;

  /**
   * Stored values from one to another. No text here looks like a number, which a numeric column
   * would make of it.
   */
  private record Range(Object least, Object greatest) {
    static final Range NONE = new Range("~", "");
    static final Range ALL_TEXT = new Range("", "~");

    /**
     * Digits sort as their numbers do only while they are equally many. Negative ones start with a
     * sign.
     */
    Range asText() {
      if (!(least instanceof Double low && greatest instanceof Double high)) return this;
      if (high < 0 || low > high) return NONE;
      String first = Long.toString(low.longValue());
      String last = Long.toString(high.longValue() + 1);
      return low > 0 && high < ENDLESS && first.length() == last.length()
          ? new Range(first, last)
          : ALL_TEXT;
    }
  }

  private SqliteDates() {}

  /** Returns the load of a column, by the function that reads it and the column's affinity. */
  static Load load(String function, Kind affinity) {
    Load load =
        Load.of(function + "({0})").alike(Fn.IS_NULL, Fn.IS_NOT_NULL).fetchedBare().respelling();
    // Without an affinity, a number can be there both as itself and as text.
    if (affinity == Kind.BYTES) return load;
    var ranges = new StringJoiner(" OR ", "(", ")");
    for (int i = 0; i < 2 * RANGES; i += 2)
      ranges.add(
          "{0} BETWEEN %1$s({1}, {2}, %2$d) AND %1$s({1}, {2}, %3$d)"
              .formatted(affinity == Kind.TEXT ? "linnet_text_end" : "linnet_end", i, i + 1));
    return load.within(ranges.toString());
  }

  /**
   * Returns one end of one of a span's ranges; null if the span has no end at all.
   *
   * @param asText whether the column holds its numbers as text
   */
  static @Nullable Object end(
      @Nullable Object least, @Nullable Object greatest, int which, boolean asText) {
    if (least == null && greatest == null) return null;
    Range range = ranges(inside(least), inside(greatest)).get(which / 2);
    if (asText) range = range.asText();
    return which % 2 == 0 ? range.least() : range.greatest();
  }

  private static List<Range> ranges(@Nullable LocalDateTime from, @Nullable LocalDateTime to) {
    // A date stands for its whole day, and an offset moves a time by less than one.
    double low = from == null ? -ENDLESS : from.toEpochSecond(ZoneOffset.UTC) - 1;
    double high = to == null ? ENDLESS : to.plusDays(1).toEpochSecond(ZoneOffset.UTC);
    String lastText = to == null ? "~" : to.toLocalDate().plusDays(2).toString();
    double lastDay = Math.min(julian(high), TimeText.LAST_JULIAN_DAY);
    double lastSecond = Math.min(high, TimeText.MILLIS_FROM);
    // A time alone is on the first day of 1970, and from 19:00 on it sorts among the years.
    if (low < 2 * 86_400 && high > -86_400)
      return List.of(
          new Range("", lastText),
          new Range("19:", "19;"),
          new Range("20:", "23;"),
          new Range(-ENDLESS, Math.max(lastDay, lastSecond)),
          new Range((double) TimeText.MILLIS_FROM, high * 1000));
    return List.of(
        new Range(from == null ? "" : from.toLocalDate().minusDays(1).toString(), lastText),
        // What starts with a blank, a sign or a zero.
        new Range("", "0~"),
        new Range(Math.max(0, julian(low)), lastDay),
        new Range(Math.max(low, -TimeText.MILLIS_FROM), lastSecond),
        new Range(low * 1000, high * 1000));
  }

  /** Returns null for no end, or one so far off that its year has not four digits. */
  private static @Nullable LocalDateTime inside(@Nullable Object end) {
    LocalDateTime time = end == null ? null : TimeText.parse(end);
    return time == null || time.isBefore(FIRST) || time.isAfter(LAST) ? null : time;
  }

  private static double julian(double seconds) {
    return seconds / 86_400 + TimeText.JULIAN_DAY_OF_1970;
  }
}
