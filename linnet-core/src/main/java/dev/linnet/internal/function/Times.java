package dev.linnet.internal.function;

import dev.linnet.internal.sql.Calc;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Kind;
import dev.linnet.internal.sql.Logic;
import dev.linnet.internal.sql.Type;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;

/** Date and time arithmetic by unit. Instants are computed with as dates and times in UTC. */
public final class Times {
  static final long NANOS_PER_SECOND = 1_000_000_000L;
  static final long NANOS_PER_DAY = 86_400 * NANOS_PER_SECOND;

  private Times() {}

  public static Expr plus(Expr moment, Expr count, ChronoUnit unit) {
    Expr t = Comparisons.utc(moment);
    Expr n = Numbers.convert(count, long.class);
    if (t.type().kind() == Kind.TIME) {
      long perDay = NANOS_PER_DAY / nanos(unit);
      Expr sum =
          Calc.add(
              nanoOfDay(t),
              Calc.multiply(
                  Calc.add(Numbers.remainder(n, perDay), Calc.of(perDay)), Calc.of(nanos(unit))));
      return timeOf(Numbers.remainder(sum, NANOS_PER_DAY));
    }
    if (months(unit) > 0)
      return Calc.call(Fn.ADD_MONTHS, t, Calc.multiply(n, Calc.of(months(unit))));
    if (unit.isDateBased())
      return Calc.call(Fn.ADD_DAYS, t, Calc.multiply(n, Calc.of(unit.getDuration().toDays())));
    long seconds = unit.getDuration().toSeconds();
    return seconds > 0
        ? Calc.call(Fn.ADD_SECONDS, t, Calc.multiply(n, Calc.of(seconds)))
        : Calc.call(Fn.ADD_NANOS, t, Calc.multiply(n, Calc.of(nanos(unit))));
  }

  /** Returns the number of whole units from the first to the second, as {@code until} does. */
  static Expr between(Expr from, Expr to, ChronoUnit unit) {
    Expr a = Comparisons.utc(from);
    Expr b = Comparisons.utc(to);
    Kind kind = a.type().kind();
    if (kind == Kind.TIME)
      return Numbers.divide(Calc.subtract(nanoOfDay(b), nanoOfDay(a)), nanos(unit));
    Expr nanos = kind == Kind.DATE ? Calc.of(0L) : Calc.subtract(nanoOfDay(b), nanoOfDay(a));
    Expr days = Calc.call(Fn.DAYS_BETWEEN, Type.LONG, date(a), date(b));
    if (months(unit) > 0) {
      // The last day counts only if it is complete.
      Expr end = kind == Kind.DATE ? b : Calc.call(Fn.ADD_DAYS, date(b), incomplete(days, nanos));
      return Numbers.divide(
          Numbers.divide(Calc.subtract(packed(end), packed(a)), 32), months(unit));
    }
    if (unit.isDateBased()) {
      return Numbers.divide(
          kind == Kind.DATE ? days : Calc.add(days, incomplete(days, nanos)),
          unit.getDuration().toDays());
    }
    // Whole days and the rest are divided apart, with one sign, so that centuries do not overflow.
    Expr carry = incomplete(days, nanos);
    if (unit == ChronoUnit.NANOS)
      return Calc.add(Calc.multiply(days, Calc.of(NANOS_PER_DAY)), nanos);
    Expr rest = Calc.subtract(nanos, Calc.multiply(carry, Calc.of(NANOS_PER_DAY)));
    return Calc.add(
        Calc.multiply(Calc.add(days, carry), Calc.of(NANOS_PER_DAY / nanos(unit))),
        Numbers.divide(rest, nanos(unit)));
  }

  static Expr truncate(Expr moment, ChronoUnit unit) {
    Expr t = Comparisons.utc(moment);
    Expr nanos =
        unit == ChronoUnit.DAYS
            ? Calc.of(0L)
            : Calc.multiply(Numbers.divide(nanoOfDay(t), nanos(unit)), Calc.of(nanos(unit)));
    return t.type().kind() == Kind.TIME
        ? Calc.unlessNull(timeOf(nanos), t)
        : Calc.call(Fn.AT_TIME, t.type(), date(t), timeOf(nanos));
  }

  static Expr part(Fn part, Expr moment) {
    return Calc.call(part, Type.INT, Comparisons.utc(moment));
  }

  static Expr nanoOfDay(Expr moment) {
    return Calc.call(Fn.NANO_OF_DAY, Type.LONG, Comparisons.utc(moment));
  }

  static Expr timeOf(Expr nanos) {
    return Calc.call(Fn.TIME_OF_NANO, Type.of(LocalTime.class), nanos);
  }

  static Expr date(Expr moment) {
    return moment.type().kind() == Kind.DATE
        ? moment
        : Calc.call(Fn.TO_DATE, Type.of(LocalDate.class), Comparisons.utc(moment));
  }

  /** Returns the day to give back, -1, 0 or 1, when the time of day runs against the dates. */
  private static Expr incomplete(Expr days, Expr nanos) {
    Expr zero = Calc.of(0);
    Expr early = Logic.and(Logic.test(Fn.GREATER, days, zero), Logic.test(Fn.LESS, nanos, zero));
    Expr late = Logic.and(Logic.test(Fn.LESS, days, zero), Logic.test(Fn.GREATER, nanos, zero));
    return Calc.when(early, Calc.of(-1L), Calc.when(late, Calc.of(1L), Calc.of(0L)));
  }

  /** Months of 32 days, in which a difference divides into whole months. */
  private static Expr packed(Expr t) {
    Expr months = Calc.add(Calc.multiply(part(Fn.YEAR, t), Calc.of(12)), part(Fn.MONTH, t));
    return Numbers.convert(
        Calc.add(Calc.multiply(months, Calc.of(32)), part(Fn.DAY, t)), long.class);
  }

  private static long months(ChronoUnit unit) {
    return unit.compareTo(ChronoUnit.MONTHS) < 0
        ? 0
        : unit.getDuration().dividedBy(ChronoUnit.MONTHS.getDuration());
  }

  static long nanos(ChronoUnit unit) {
    return unit.getDuration().toNanos();
  }
}
