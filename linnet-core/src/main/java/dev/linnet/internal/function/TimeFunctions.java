package dev.linnet.internal.function;

import dev.linnet.internal.function.Functions.Translation;
import dev.linnet.internal.sql.Calc;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Kind;
import dev.linnet.internal.sql.Logic;
import dev.linnet.internal.sql.Type;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** LocalDate, LocalTime, LocalDateTime, Instant and OffsetDateTime. */
final class TimeFunctions {
  private static final List<String> DATE_UNITS = List.of("Years", "Months", "Weeks", "Days");
  private static final List<String> TIME_UNITS = List.of("Hours", "Minutes", "Seconds", "Nanos");
  private static final Type DATE = Type.of(LocalDate.class);
  private static final Type DATE_TIME = Type.of(LocalDateTime.class);

  private TimeFunctions() {}

  static void addTo(Map<String, Translation> table) {
    addCommon(table, "LocalDate", "ChronoLocalDate");
    addCommon(table, "LocalTime", "LocalTime");
    addCommon(table, "LocalDateTime", "ChronoLocalDateTime");
    addCommon(table, "Instant", "Instant");
    addCommon(table, "OffsetDateTime", "OffsetDateTime");
    for (String type : List.of("LocalDate", "LocalDateTime", "OffsetDateTime"))
      addDateParts(table, type);
    for (String type : List.of("LocalTime", "LocalDateTime", "OffsetDateTime"))
      addTimeParts(table, type);
    addPlus(table, "Instant", List.of("Seconds", "Millis", "Nanos"));
    for (String type : List.of("LocalDateTime", "OffsetDateTime")) {
      table.put(type + ".toLocalDate()", a -> Times.date(a.sql(0)));
      table.put(
          type + ".toLocalTime()",
          a -> Calc.call(Fn.TO_TIME, Type.of(LocalTime.class), Comparisons.utc(a.sql(0))));
    }
    table.put("OffsetDateTime.toInstant()", a -> a.sql(0).as(a.sql(0).type().as(Instant.class)));
    table.put(
        "OffsetDateTime.toLocalDateTime()",
        a -> Comparisons.utc(a.sql(0)).as(DATE_TIME.nullable(a.sql(0).type().nullable())));
    table.put("ChronoUnit.between(Temporal, Temporal)", a -> between(a, 1, 2, unit(a, 0)));
    table.put("DayOfWeek.getValue()", a -> Calc.add(Comparisons.ordinal(a.sql(0)), Calc.of(1)));
    table.put("Month.getValue()", a -> Calc.add(Comparisons.ordinal(a.sql(0)), Calc.of(1)));
    addConstructors(table);
  }

  private static void addCommon(Map<String, Translation> table, String type, String compared) {
    table.put(type + ".isBefore(" + compared + ")", a -> a.compare(Fn.LESS));
    table.put(type + ".isAfter(" + compared + ")", a -> a.compare(Fn.GREATER));
    if (!List.of("LocalTime", "Instant").contains(type))
      table.put(type + ".isEqual(" + compared + ")", a -> a.compare(Fn.EQUAL));
    table.put(type + ".until(Temporal, TemporalUnit)", a -> between(a, 0, 1, unit(a, 2)));
    table.put(
        type + ".plus(long, TemporalUnit)", a -> Times.plus(a.sql(0), a.sql(1), unitOf(a, 2)));
    table.put(
        type + ".minus(long, TemporalUnit)",
        a -> Times.plus(a.sql(0), negate(a.sql(1)), unitOf(a, 2)));
    table.put(type + ".plus(TemporalAmount)", a -> plusAmount(a, UnaryOperator.identity()));
    table.put(type + ".minus(TemporalAmount)", a -> plusAmount(a, TimeFunctions::negate));
    if (type.equals("LocalDate")) return;
    table.put(
        type + ".truncatedTo(TemporalUnit)",
        a -> {
          if (unit(a, 1).compareTo(ChronoUnit.DAYS) > 0) throw a.refuse("a unit longer than a day");
          return Times.truncate(a.sql(0), unit(a, 1));
        });
  }

  private static void addDateParts(Map<String, Translation> table, String type) {
    table.put(type + ".getYear()", a -> Times.part(Fn.YEAR, a.sql(0)));
    table.put(type + ".getMonthValue()", a -> Times.part(Fn.MONTH, a.sql(0)));
    table.put(
        type + ".getMonth()",
        a -> constant(Calc.subtract(Times.part(Fn.MONTH, a.sql(0)), Calc.of(1)), Month.class));
    table.put(type + ".getDayOfMonth()", a -> Times.part(Fn.DAY, a.sql(0)));
    table.put(type + ".getDayOfYear()", a -> Times.part(Fn.DAY_OF_YEAR, a.sql(0)));
    table.put(
        type + ".getDayOfWeek()",
        a -> constant(Times.part(Fn.DAY_OF_WEEK, a.sql(0)), DayOfWeek.class));
    table.put(
        type + ".withDayOfMonth(int)",
        a ->
            Times.plus(
                a.sql(0), Calc.subtract(a.sql(1), Times.part(Fn.DAY, a.sql(0))), ChronoUnit.DAYS));
    table.put(
        type + ".withDayOfYear(int)",
        a ->
            Times.plus(
                a.sql(0),
                Calc.subtract(a.sql(1), Times.part(Fn.DAY_OF_YEAR, a.sql(0))),
                ChronoUnit.DAYS));
    addPlus(table, type, DATE_UNITS);
  }

  private static void addTimeParts(Map<String, Translation> table, String type) {
    table.put(type + ".getHour()", a -> Times.part(Fn.HOUR, a.sql(0)));
    table.put(type + ".getMinute()", a -> Times.part(Fn.MINUTE, a.sql(0)));
    table.put(
        type + ".getSecond()",
        a ->
            Calc.cast(
                Numbers.remainder(
                    Numbers.divide(Times.nanoOfDay(a.sql(0)), Times.NANOS_PER_SECOND), 60),
                Type.INT));
    table.put(
        type + ".getNano()",
        a ->
            Calc.cast(
                Numbers.remainder(Times.nanoOfDay(a.sql(0)), Times.NANOS_PER_SECOND), Type.INT));
    addPlus(table, type, TIME_UNITS);
  }

  private static void addPlus(Map<String, Translation> table, String type, List<String> units) {
    for (String name : units) {
      ChronoUnit unit = ChronoUnit.valueOf(name.toUpperCase(Locale.ROOT));
      table.put(type + ".plus" + name + "(long)", a -> Times.plus(a.sql(0), a.sql(1), unit));
      table.put(
          type + ".minus" + name + "(long)", a -> Times.plus(a.sql(0), negate(a.sql(1)), unit));
    }
  }

  private static void addConstructors(Map<String, Translation> table) {
    for (String month : List.of("int", "Month")) {
      table.put("LocalDate.of(int, " + month + ", int)", TimeFunctions::date);
      for (int parts = 2; parts <= 4; parts++) {
        table.put(
            "LocalDateTime.of(int, " + month + ", int" + ", int".repeat(parts) + ")",
            a -> at(date(a), time(a, 3)));
      }
    }
    for (int parts = 1; parts <= 3; parts++) {
      table.put("LocalTime.of(int" + ", int".repeat(parts) + ")", a -> time(a, 0));
      table.put(
          "LocalDate.atTime(int" + ", int".repeat(parts) + ")", a -> at(a.sql(0), time(a, 1)));
    }
    table.put("LocalDateTime.of(LocalDate, LocalTime)", a -> at(a.sql(0), a.sql(1)));
    table.put("LocalDate.atTime(LocalTime)", a -> at(a.sql(0), a.sql(1)));
    table.put("LocalDate.atStartOfDay()", a -> at(a.sql(0), Times.timeOf(Calc.of(0L))));
  }

  private static Expr date(Arguments a) {
    Expr month =
        a.sql(1).type().java() == Month.class
            ? Calc.add(Comparisons.ordinal(a.sql(1)), Calc.of(1))
            : a.sql(1);
    return Calc.call(Fn.MAKE_DATE, DATE, a.sql(0), month, a.sql(2));
  }

  /**
   * Reads hours, minutes and perhaps seconds and nanoseconds from the arguments at this index on.
   */
  private static Expr time(Arguments a, int first) {
    Expr nanos = null;
    for (int i = first; i < a.size(); i++) {
      long unit =
          Times.nanos(ChronoUnit.valueOf(TIME_UNITS.get(i - first).toUpperCase(Locale.ROOT)));
      Expr part = Calc.multiply(Numbers.convert(a.sql(i), long.class), Calc.of(unit));
      nanos = nanos == null ? part : Calc.add(nanos, part);
    }
    return Times.timeOf(Objects.requireNonNull(nanos));
  }

  private static Expr at(Expr date, Expr time) {
    return Calc.call(Fn.AT_TIME, DATE_TIME, date, time);
  }

  static Expr between(Arguments a, int from, int to, ChronoUnit unit) {
    Expr start = a.sql(from);
    Expr end = a.sql(to);
    if (Logic.isNullLiteral(start) || Logic.isNullLiteral(end)) return Calc.nullOf(Type.LONG);
    check(a, start, unit);
    if (start.type().java() == LocalDate.class && end.type().java() == LocalDateTime.class)
      end = Times.date(end);
    if (start.type().java() != end.type().java()) throw a.refuse("values of two types");
    return Times.between(start, end, unit);
  }

  private static Expr plusAmount(Arguments a, UnaryOperator<Expr> sign) {
    if (a.isLocal(1) && a.test(1, Period.class::isInstance)) {
      Expr months =
          Times.plus(
              a.sql(0),
              sign.apply(a.derived(1, p -> ((Period) p).toTotalMonths())),
              check(a, a.sql(0), ChronoUnit.MONTHS));
      return Times.plus(
          months,
          sign.apply(a.derived(1, p -> ((Period) p).get(ChronoUnit.DAYS))),
          ChronoUnit.DAYS);
    }
    return Times.plus(
        a.sql(0),
        sign.apply(DurationFunctions.nanos(a.sql(1))),
        check(a, a.sql(0), ChronoUnit.NANOS));
  }

  static ChronoUnit unit(Arguments a, int index) {
    ChronoUnit unit = a.choice(index, ChronoUnit.class);
    if (unit.compareTo(ChronoUnit.MILLENNIA) > 0) throw a.refuse("the unit " + unit);
    return unit;
  }

  private static ChronoUnit unitOf(Arguments a, int index) {
    return check(a, a.sql(0), unit(a, index));
  }

  private static ChronoUnit check(Arguments a, Expr moment, ChronoUnit unit) {
    Kind kind = moment.type().kind();
    if (kind == (unit.isDateBased() ? Kind.TIME : Kind.DATE))
      throw a.refuse(unit + ", which a " + moment.type().java().getSimpleName() + " lacks");
    return unit;
  }

  static Expr negate(Expr n) {
    return n instanceof Expr.Literal l && l.value() instanceof Long value
        ? Calc.of(-value)
        : Calc.call(Fn.NEGATE, n);
  }

  private static Expr constant(Expr ordinal, Class<?> type) {
    return ordinal.as(ordinal.type().as(type));
  }
}
