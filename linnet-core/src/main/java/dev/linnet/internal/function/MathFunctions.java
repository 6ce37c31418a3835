package dev.linnet.internal.function;

import dev.linnet.expression.Binary;
import dev.linnet.internal.function.Functions.Translation;
import dev.linnet.internal.reflect.Classes;
import dev.linnet.internal.sql.Calc;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Logic;
import dev.linnet.internal.sql.Type;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Math, and the numeric methods of the boxes. Where Java gives NaN, which few databases hold, SQL
 * gives null.
 */
final class MathFunctions {
  private MathFunctions() {}

  static void addTo(Map<String, Translation> table) {
    for (Class<?> type : List.of(int.class, long.class, float.class, double.class)) {
      String pair = "(" + type + ", " + type + ")";
      for (String owner : List.of("Math", Classes.box(type).getSimpleName())) {
        table.put(owner + ".min" + pair, a -> extreme(Fn.LEAST, a));
        table.put(owner + ".max" + pair, a -> extreme(Fn.GREATEST, a));
      }
      table.put("Math.abs(" + type + ")", a -> Calc.call(Fn.ABS, a.sql(0)));
      table.put(
          Classes.box(type).getSimpleName() + ".sum" + pair,
          a -> Numbers.apply(Binary.Operator.ADD, a.sql(0), a.sql(1), type));
    }
    for (String type : List.of("float", "double"))
      table.put("Math.signum(" + type + ")", a -> Calc.call(Fn.SIGN, a.sql(0)));
    table.put("Integer.signum(int)", a -> Calc.call(Fn.SIGN, a.sql(0)));
    table.put("Long.signum(long)", a -> Calc.call(Fn.SIGN, Type.INT, a.sql(0)));
    table.put("Math.toIntExact(long)", a -> Calc.cast(a.sql(0), Type.INT));
    table.put("Math.round(double)", a -> round(a.sql(0), Type.LONG));
    table.put("Math.round(float)", a -> round(Numbers.convert(a.sql(0), double.class), Type.INT));
    for (Fn fn :
        List.of(
            Fn.FLOOR, Fn.CEIL, Fn.RINT, Fn.EXP, Fn.SIN, Fn.COS, Fn.TAN, Fn.ATAN, Fn.SINH, Fn.COSH,
            Fn.TANH)) {
      table.put(name(fn), a -> Calc.call(fn, a.sql(0)));
    }
    table.put(
        name(Fn.SQRT),
        a -> within(Fn.SQRT, a.sql(0), x -> Logic.test(Fn.GREATER_OR_EQUAL, x, Calc.of(0))));
    for (Fn fn : List.of(Fn.LOG, Fn.LOG10))
      table.put(name(fn), a -> within(fn, a.sql(0), x -> Logic.test(Fn.GREATER, x, Calc.of(0))));
    for (Fn fn : List.of(Fn.ASIN, Fn.ACOS)) {
      table.put(
          name(fn),
          a ->
              within(
                  fn,
                  a.sql(0),
                  x -> Logic.test(Fn.LESS_OR_EQUAL, Calc.call(Fn.ABS, x), Calc.of(1))));
    }
    table.put("Math.pow(double, double)", a -> pow(a.sql(0), a.sql(1)));
    table.put("Math.atan2(double, double)", a -> Calc.call(Fn.ATAN2, a.sql(0), a.sql(1)));
    table.put("Math.toRadians(double)", a -> Calc.multiply(a.sql(0), Calc.of(Math.toRadians(1))));
    table.put("Math.toDegrees(double)", a -> Calc.multiply(a.sql(0), Calc.of(Math.toDegrees(1))));
    for (String pair : List.of("(int, int)", "(long, long)", "(long, int)")) {
      Class<?> wide = pair.contains("long") ? long.class : int.class;
      Class<?> rest = pair.endsWith("int)") ? int.class : long.class;
      table.put(
          "Math.floorDiv" + pair, a -> Numbers.floorDiv(a.sql(0), Numbers.convert(a.sql(1), wide)));
      table.put(
          "Math.floorMod" + pair,
          a ->
              Calc.cast(
                  Numbers.floorMod(a.sql(0), Numbers.convert(a.sql(1), wide)), Type.of(rest)));
    }
  }

  /**
   * LEAST and GREATEST skip a null in some databases. The tests for that go outside all nested
   * calls, which are then written once.
   */
  static Expr extreme(Fn which, Expr a, Expr b) {
    var tests = new LinkedHashSet<Expr>();
    Expr first = withoutTests(a, tests);
    Expr second = withoutTests(b, tests);
    return Calc.when(
        Logic.and(List.copyOf(tests)),
        Calc.call(which, first.type().or(second.type()), first, second));
  }

  private static Expr withoutTests(Expr value, Set<Expr> tests) {
    if (value instanceof Expr.Apply choice
        && choice.op() == Fn.CASE
        && choice.arguments().size() == 3
        && Logic.isNullLiteral(choice.argument(2))
        && choice.argument(1) instanceof Expr.Apply inner
        && (inner.op() == Fn.LEAST || inner.op() == Fn.GREATEST)) {
      tests.addAll(Logic.conjuncts(choice.argument(0)));
      return inner;
    }
    tests.add(Logic.isNotNull(value));
    return value;
  }

  /**
   * An infinity is the usual start of a search for the least or the greatest, and changes nothing.
   */
  private static Expr extreme(Fn which, Arguments a) {
    double neutral = which == Fn.LEAST ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    for (int i = 0; i < 2; i++) {
      if (a.isLocal(i)
          && a.sql(1 - i).type().kind().isFloating()
          && a.test(i, n -> ((Number) n).doubleValue() == neutral)) return a.sql(1 - i);
    }
    return extreme(which, a.sql(0), a.sql(1));
  }

  private static String name(Fn fn) {
    return "Math." + fn.name().toLowerCase(Locale.ROOT) + "(double)";
  }

  private static Expr round(Expr x, Type type) {
    // Adding a half first would round the largest double below a half up.
    Expr floor = Calc.call(Fn.FLOOR, x);
    Expr up =
        Calc.when(
            Logic.test(Fn.GREATER_OR_EQUAL, Calc.subtract(x, floor), Calc.of(0.5)),
            Calc.of(1),
            Calc.of(0));
    return Calc.add(Calc.cast(floor, type), up);
  }

  private static Expr within(Fn fn, Expr x, UnaryOperator<Expr> domain) {
    return Calc.when(domain.apply(x), Calc.call(fn, x));
  }

  private static Expr pow(Expr base, Expr exponent) {
    Expr real =
        Logic.or(
            Logic.test(Fn.GREATER_OR_EQUAL, base, Calc.of(0)),
            Logic.test(Fn.EQUAL, exponent, Calc.call(Fn.FLOOR, exponent)));
    return Calc.when(real, Calc.call(Fn.POW, base, exponent));
  }
}
