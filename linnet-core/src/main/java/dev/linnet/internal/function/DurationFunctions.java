package dev.linnet.internal.function;

import dev.linnet.internal.function.Functions.Translation;
import dev.linnet.internal.sql.Calc;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Logic;
import dev.linnet.internal.sql.Type;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Duration, which SQL holds as a number of nanoseconds. */
final class DurationFunctions {
  private DurationFunctions() {}

  static void addTo(Map<String, Translation> table) {
    table.put(
        "Duration.between(Temporal, Temporal)",
        a -> duration(TimeFunctions.between(a, 0, 1, ChronoUnit.NANOS)));
    table.put("Duration.plus(Duration)", a -> Calc.add(a.sql(0), a.sql(1)));
    table.put("Duration.minus(Duration)", a -> Calc.subtract(a.sql(0), a.sql(1)));
    table.put("Duration.multipliedBy(long)", a -> Calc.multiply(a.sql(0), a.sql(1)));
    table.put("Duration.dividedBy(long)", a -> Calc.call(Fn.DIVIDE_WHOLE, a.sql(0), a.sql(1)));
    table.put(
        "Duration.dividedBy(Duration)",
        a -> Calc.call(Fn.DIVIDE_WHOLE, Type.LONG, a.sql(0), a.sql(1)));
    table.put("Duration.negated()", a -> Calc.call(Fn.NEGATE, a.sql(0)));
    table.put("Duration.abs()", a -> Calc.call(Fn.ABS, a.sql(0)));
    table.put("Duration.isZero()", a -> Logic.test(Fn.EQUAL, a.sql(0), Calc.of(0)));
    table.put("Duration.isNegative()", a -> Logic.test(Fn.LESS, a.sql(0), Calc.of(0)));
    for (String name : List.of("Days", "Hours", "Minutes", "Seconds", "Millis", "Nanos")) {
      Expr unit = Calc.of(Times.nanos(ChronoUnit.valueOf(name.toUpperCase(Locale.ROOT))));
      table.put("Duration.of" + name + "(long)", a -> duration(Calc.multiply(a.sql(0), unit)));
      table.put(
          "Duration.plus" + name + "(long)",
          a -> Calc.add(a.sql(0), Calc.multiply(a.sql(1), unit)));
      table.put(
          "Duration.minus" + name + "(long)",
          a -> Calc.subtract(a.sql(0), Calc.multiply(a.sql(1), unit)));
    }
    // Java keeps seconds rounded down and a nanosecond part that is never negative.
    table.put("Duration.getSeconds()", a -> seconds(a, 1));
    table.put("Duration.toSeconds()", a -> seconds(a, 1));
    table.put("Duration.toMinutes()", a -> seconds(a, 60));
    table.put("Duration.toHours()", a -> seconds(a, 3600));
    table.put("Duration.toDays()", a -> seconds(a, 86_400));
    table.put("Duration.toDaysPart()", a -> seconds(a, 86_400));
    table.put("Duration.toMillis()", a -> Numbers.divide(nanos(a.sql(0)), 1_000_000));
    table.put("Duration.toNanos()", a -> nanos(a.sql(0)));
    table.put(
        "Duration.toHoursPart()",
        a -> Calc.cast(Numbers.remainder(seconds(a, 3600), 24), Type.INT));
    table.put(
        "Duration.toMinutesPart()",
        a -> Calc.cast(Numbers.remainder(seconds(a, 60), 60), Type.INT));
    table.put(
        "Duration.toSecondsPart()", a -> Calc.cast(Numbers.remainder(seconds(a, 1), 60), Type.INT));
    table.put("Duration.toMillisPart()", a -> Numbers.divide(nanoPart(a), 1_000_000));
    table.put("Duration.toNanosPart()", DurationFunctions::nanoPart);
    table.put("Duration.getNano()", DurationFunctions::nanoPart);
  }

  static Expr nanos(Expr duration) {
    return duration.as(Type.LONG.nullable(duration.type().nullable()).raw(duration.type().raw()));
  }

  private static Expr duration(Expr nanos) {
    return nanos.as(nanos.type().as(Duration.class));
  }

  private static Expr seconds(Arguments a, long divisor) {
    return Numbers.divide(
        Numbers.floorDiv(nanos(a.sql(0)), Calc.of(Times.NANOS_PER_SECOND)), divisor);
  }

  private static Expr nanoPart(Arguments a) {
    return Calc.cast(Numbers.floorMod(nanos(a.sql(0)), Calc.of(Times.NANOS_PER_SECOND)), Type.INT);
  }
}
