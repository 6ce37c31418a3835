package dev.linnet.internal.dialect;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.Temporal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Dates and times as text that sorts as they do, and the other forms that SQLite files hold them
 * in.
 */
public final class TimeText {
  // Seconds since 1970 reach this in the year 5138, and milliseconds reached it in 1973.
  public static final long MILLIS_FROM = 100_000_000_000L;
  public static final double LAST_JULIAN_DAY = 5_373_484.5;
  public static final double JULIAN_DAY_OF_1970 = 2_440_587.5;
  private static final Pattern OFFSET = Pattern.compile(" ?(Z|[+-]\\d\\d(:?\\d\\d)?)$");

  private TimeText() {}

  /** Formats as {@code 2021-02-01 10:30:00.5}, in UTC if it is an instant. */
  public static String format(Temporal value) {
    if (value instanceof LocalDate) return value.toString();
    if (value instanceof LocalTime) return DateTimeFormatter.ISO_LOCAL_TIME.format(value);
    LocalDateTime time =
        value instanceof LocalDateTime t
            ? t
            : LocalDateTime.ofInstant(Instant.from(value), ZoneOffset.UTC);
    return time.toLocalDate() + " " + format(time.toLocalTime());
  }

  /**
   * Reads ISO text with or without a time, a T or an offset; a Julian day; or Unix seconds or
   * milliseconds.
   */
  public static LocalDateTime parse(Object stored) {
    if (stored instanceof Number number) return ofNumber(number);
    String text = stored.toString().strip();
    if (text.matches("-?\\d+(\\.\\d+)?"))
      return ofNumber(
          text.contains(".") ? (Number) Double.valueOf(text) : (Number) Long.valueOf(text));
    boolean timeOnly = text.length() > 2 && text.charAt(2) == ':';
    int gap = timeOnly ? -1 : Math.max(text.indexOf('T'), text.indexOf(' '));
    if (!timeOnly && gap < 0) return LocalDate.parse(text).atStartOfDay();
    LocalDate date = timeOnly ? LocalDate.EPOCH : LocalDate.parse(text.substring(0, gap));
    String time = text.substring(gap + 1);
    Matcher offset = OFFSET.matcher(time);
    if (!offset.find()) return date.atTime(LocalTime.parse(time));
    return date.atTime(LocalTime.parse(time.substring(0, offset.start())))
        .minusSeconds(ZoneOffset.of(offset.group(1)).getTotalSeconds());
  }

  private static LocalDateTime ofNumber(Number number) {
    double value = number.doubleValue();
    long millis;
    if (number instanceof Double && value > 0 && value < LAST_JULIAN_DAY)
      millis = Math.round((value - JULIAN_DAY_OF_1970) * 86_400_000);
    else millis = Math.abs(value) >= MILLIS_FROM ? number.longValue() : Math.round(value * 1000);
    return LocalDateTime.ofInstant(Instant.ofEpochMilli(millis), ZoneOffset.UTC);
  }
}
