package dev.linnet.test.query;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linnet.Pair;
import dev.linnet.test.support.SpecimenSuite;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.Period;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;

@SuppressWarnings({
  "JavaLocalDateTimeGetNano",
  "JavaLocalTimeGetNano",
  "JavaDurationGetSecondsGetNano"
}) // such code must translate too
class TimeFunctionTest extends SpecimenSuite {
  @Test
  void storedValuesIgnoreTheJvmsZone() {
    var gap = LocalDateTime.parse("2024-03-10T02:30");
    assertThat(ZoneId.systemDefault().getRules().getValidOffsets(gap))
        .as("the suite runs in a zone where this time does not exist")
        .isEmpty();
    checkOrdered(db -> all(db));
    test(s -> s.at.equals(gap));
  }

  @Test
  void parts() {
    value(s -> s.at.getYear() * 10_000 + s.at.getMonthValue() * 100 + s.at.getDayOfMonth());
    value(s -> s.day.getYear() / 7 + s.day.getDayOfYear());
    value(s -> Pair.of(s.at.getDayOfWeek(), s.day.getMonth()));
    value(s -> s.day.getDayOfWeek().getValue() * 100 + s.at.getMonth().getValue());
    value(s -> s.at.getHour() * 10_000 + s.at.getMinute() * 100 + s.at.getSecond());
    value(s -> s.time.getHour() * 10_000 + s.time.getMinute() * 100 + s.time.getSecond());
    value(s -> Pair.of(s.at.getNano(), s.time.getNano()));
    value(s -> Pair.of(s.at.toLocalDate(), s.at.toLocalTime()));
    test(s -> s.day.getDayOfWeek() == DayOfWeek.SUNDAY || s.at.getMonth() == Month.JANUARY);
  }

  @Test
  void constructors() {
    value(s -> LocalDate.of(s.at.getYear(), s.day.getMonthValue(), 28));
    value(s -> LocalDate.of(2024, s.day.getMonth(), s.day.getDayOfMonth()));
    value(s -> LocalTime.of(s.at.getHour(), 5, s.time.getSecond(), s.at.getNano()));
    value(s -> LocalDateTime.of(s.day.getYear(), 3, 10, 2, s.at.getMinute()));
    value(s -> Pair.of(LocalDateTime.of(s.day, s.time), s.day.atStartOfDay()));
    value(s -> Pair.of(s.day.atTime(13, 5), s.day.withDayOfMonth(1)));
    value(s -> s.at.withDayOfYear(60));
  }

  @Test
  void plusAndMinus() {
    value(s -> Pair.of(s.day.plusMonths(1), s.at.plusMonths(s.j)));
    value(s -> Pair.of(s.day.minusYears(1), s.at.plusYears(s.j)));
    value(s -> Pair.of(s.day.plusDays(s.i), s.at.minusWeeks(s.j)));
    value(s -> s.at.plusHours(s.i).minusMinutes(s.j).plusSeconds(s.small).plusNanos(5000));
    value(s -> s.time.plusHours(s.i).minusMinutes(s.j).minusSeconds(1));
    value(s -> s.instant.plusSeconds(s.i).minusMillis(s.j).plus(2, ChronoUnit.DAYS));
    value(s -> Pair.of(s.at.plus(s.span), s.instant.minus(s.span)));
    value(s -> Pair.of(s.day.plus(Period.of(1, 1, 3)), s.at.minus(Duration.ofHours(30))));
    value(s -> s.time.plus(s.span));
    onEach(
        (server, db) ->
            assertThat(all(db).select(s -> s.day.plusMonths(1)).first())
                .isEqualTo(LocalDate.of(2024, 2, 29)));
  }

  @Test
  void truncation() {
    for (ChronoUnit unit :
        List.of(
            ChronoUnit.MILLIS,
            ChronoUnit.SECONDS,
            ChronoUnit.MINUTES,
            ChronoUnit.HOURS,
            ChronoUnit.DAYS)) {
      value(
          s ->
              Pair.of(
                  s.at.truncatedTo(unit),
                  Pair.of(s.time.truncatedTo(unit), s.instant.truncatedTo(unit))));
    }
  }

  @Test
  void comparison() {
    test(s -> s.at.isAfter(s.until));
    test(s -> s.at.isEqual(s.until) || s.day.isBefore(LocalDate.of(2023, 2, 1)));
    test(s -> s.time.isBefore(LocalTime.NOON));
    test(s -> s.instant.isAfter(Instant.parse("2024-02-29T12:30:15.5Z")));
    test(
        s ->
            s.instant.plusSeconds(1).isAfter(Instant.parse("2024-02-29T12:30:16Z"))
                && s.instant.plusSeconds(s.j).isAfter(s.instant));
    test(s -> s.at.compareTo(s.until) <= 0);
    check(db -> Pair.of(all(db).max(s -> s.instant), all(db).min(s -> s.time)));
  }

  @Test
  void parametersThatNoColumnCouldHold() {
    test(s -> s.at.isAfter(LocalDate.of(2024, 1, 30).atTime(LocalTime.MAX)));
    test(s -> s.at.isBefore(LocalDateTime.parse("2024-03-31T00:00:00.000001400")));
    test(s -> s.at.equals(LocalDateTime.parse("2024-03-31T00:00:00.000001400")) || s.flag);
    test(s -> s.day.isBefore(LocalDate.MAX) && s.instant.isAfter(Instant.MIN) && s.flag);
  }

  @Test
  void between() {
    for (ChronoUnit unit : EnumSet.range(ChronoUnit.NANOS, ChronoUnit.DECADES)) {
      value(s -> unit.between(s.at, s.until));
      if (unit.isDateBased()) value(s -> s.at.toLocalDate().until(s.day, unit));
      else
        value(
            s -> unit.between(s.time, s.at.toLocalTime()) + unit.between(s.instant, Instant.EPOCH));
    }
  }

  @Test
  void durations() {
    value(s -> Duration.between(s.at, s.until));
    value(
        s ->
            s.span
                .plus(Duration.ofMinutes(s.j))
                .minusSeconds(s.i)
                .multipliedBy(3)
                .dividedBy(2)
                .negated()
                .abs());
    value(
        s ->
            Pair.of(
                s.span.toDays() * 1000 + s.span.toHours(),
                s.span.toMinutes() * 1_000_000 + s.span.toSeconds()));
    value(s -> Pair.of(s.span.toMillis(), s.span.toNanos()));
    value(
        s ->
            s.span.toHoursPart()
                + ":"
                + s.span.toMinutesPart()
                + ":"
                + s.span.toSecondsPart()
                + "."
                + s.span.toMillisPart()
                + "/"
                + s.span.getNano());
    test(s -> s.span.isNegative() || s.span.isZero());
    test(s -> s.span.compareTo(Duration.ofSeconds(1)) > 0);
    value(s -> s.span.dividedBy(Duration.ofMinutes(1)));
  }
}
