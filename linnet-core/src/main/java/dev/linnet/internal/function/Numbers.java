package dev.linnet.internal.function;

import dev.linnet.expression.Binary.Operator;
import dev.linnet.internal.eval.Operators;
import dev.linnet.internal.sql.Calc;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Kind;
import dev.linnet.internal.sql.Logic;
import dev.linnet.internal.sql.Type;

/** Java's arithmetic and numeric conversions. */
public final class Numbers {
  private Numbers() {}

  /** Applies an arithmetic, bit or shift operator, whose result has this primitive type. */
  public static Expr apply(Operator operator, Expr left, Expr right, Class<?> result) {
    Expr a = convert(left, result);
    Kind kind = a.type().kind();
    if (operator.name().startsWith("SHIFT")) return shift(operator, a, convert(right, int.class));
    Expr b = convert(right, result);
    Fn fn =
        switch (operator) {
          case ADD -> Fn.ADD;
          case SUBTRACT -> Fn.SUBTRACT;
          case MULTIPLY -> Fn.MULTIPLY;
          case DIVIDE -> kind.isWhole() ? Fn.DIVIDE_WHOLE : Fn.DIVIDE;
          case REMAINDER -> kind.isWhole() ? Fn.REMAINDER : Fn.REMAINDER_FLOATING;
          case AND -> Fn.BIT_AND;
          case OR -> Fn.BIT_OR;
          default -> Fn.BIT_XOR;
        };
    // Floats are exact as doubles, and one rounding of the double result is the float result.
    if (kind == Kind.FLOAT)
      return convert(
          Calc.call(fn, convert(a, double.class), convert(b, double.class)), float.class);
    return Calc.call(fn, a, b);
  }

  /** Converts as a Java cast to a primitive does, from any number or a char. */
  public static Expr convert(Expr e, Class<?> target) {
    Type from = e.type();
    Type to = Type.of(target).nullable(from.nullable());
    if (from.java() == to.java()) return e;
    if (e instanceof Expr.Literal l
        && !(l.value() instanceof String)
        && target != char.class
        && target != float.class) {
      return new Expr.Literal(Operators.convert(l.value(), target), to.raw(target == long.class));
    }
    if (from.java() == Character.class) return convert(Calc.call(Fn.CODE_OF, Type.INT, e), target);
    if (to.kind() == Kind.FLOAT) return Calc.call(Fn.TO_FLOAT, to, e);
    if (to.kind() == Kind.DOUBLE) return Calc.cast(e, to);
    if (!from.kind().isWhole()) {
      Class<?> whole = target == long.class ? long.class : int.class;
      return convert(Calc.cast(truncate(e), Type.of(whole)), target);
    }
    if (target == long.class) return e.as(to.raw(true));
    if (target == int.class)
      return from.kind() == Kind.INT
          ? e.as(to.raw(from.raw()))
          : isCount(e) ? e.as(to.raw(true)) : wrap(e, 32, to);
    if (target == char.class)
      return Calc.call(
          Fn.CHAR_OF, to, Calc.call(Fn.BIT_AND, convert(e, int.class), Calc.of(0xFFFF)));
    return wrap(e, target == short.class ? 16 : 8, to);
  }

  private static Expr truncate(Expr e) {
    return e.type().scale() == 0 ? e : Calc.call(Fn.TRUNCATE, e);
  }

  private static boolean isCount(Expr e) {
    if (e instanceof Expr.Inside i) return isCount(i.value());
    if (e instanceof Expr.Subquery s) return isCount(s.select().values().get(0));
    return e instanceof Expr.Apply a && (a.op() == Fn.COUNT_ROWS || a.op() == Fn.COUNT);
  }

  /** Keeps the low bits, as a signed number. */
  private static Expr wrap(Expr e, int bits, Type to) {
    Expr sign = Calc.of(1L << (bits - 1));
    Expr low = Calc.call(Fn.BIT_AND, convert(e, long.class), Calc.of((1L << bits) - 1));
    return Calc.cast(
        Calc.call(
            Fn.SUBTRACT,
            Calc.call(Fn.BIT_AND, Calc.add(low, sign), Calc.of((1L << bits) - 1)),
            sign),
        to);
  }

  private static Expr shift(Operator operator, Expr value, Expr count) {
    boolean narrow = value.type().kind() == Kind.INT;
    int mask = narrow ? 31 : 63;
    Expr distance =
        count instanceof Expr.Literal l && l.value() instanceof Integer n
            ? Calc.of(n & mask)
            : Calc.call(Fn.BIT_AND, count, Calc.of(mask));
    // A literal is as narrow as its digits allow.
    Expr wide = Calc.widen(convert(value, long.class));
    Expr result;
    if (operator != Operator.SHIFT_RIGHT_UNSIGNED) {
      result =
          Calc.call(
              operator == Operator.SHIFT_LEFT ? Fn.SHIFT_LEFT : Fn.SHIFT_RIGHT, wide, distance);
    } else if (narrow) {
      result =
          Calc.call(Fn.SHIFT_RIGHT, Calc.call(Fn.BIT_AND, wide, Calc.of(0xFFFFFFFFL)), distance);
    } else {
      Expr half =
          Calc.call(
              Fn.BIT_AND, Calc.call(Fn.SHIFT_RIGHT, wide, Calc.of(1)), Calc.of(Long.MAX_VALUE));
      result =
          Calc.when(
              Logic.test(Fn.EQUAL, distance, Calc.of(0)),
              wide,
              Calc.call(Fn.SHIFT_RIGHT, half, Calc.subtract(distance, Calc.of(1))));
    }
    if (!narrow) return result;
    return operator == Operator.SHIFT_RIGHT
        ? Calc.cast(result, Type.INT)
        : convert(result, int.class);
  }

  static Expr divide(Expr a, long divisor) {
    return divisor == 1 ? a : Calc.call(Fn.DIVIDE_WHOLE, a, literal(a, divisor));
  }

  static Expr remainder(Expr a, long divisor) {
    return Calc.call(Fn.REMAINDER, a, literal(a, divisor));
  }

  private static Expr literal(Expr beside, long value) {
    return beside.type().kind() == Kind.INT ? Calc.of(Math.toIntExact(value)) : Calc.of(value);
  }

  static Expr floorMod(Expr a, Expr b) {
    Expr rest = Calc.call(Fn.REMAINDER, a, b);
    return Calc.add(rest, Calc.when(roundsUp(rest, b), b, literal(b, 0)));
  }

  static Expr floorDiv(Expr a, Expr b) {
    return Calc.subtract(
        Calc.call(Fn.DIVIDE_WHOLE, a, b),
        Calc.when(roundsUp(Calc.call(Fn.REMAINDER, a, b), b), Calc.of(1), Calc.of(0)));
  }

  /** Whether a division that leaves this remainder was cut towards zero from below. */
  private static Expr roundsUp(Expr rest, Expr divisor) {
    if (divisor instanceof Expr.Literal l && l.value() instanceof Number n && n.longValue() > 0)
      return Logic.test(Fn.LESS, rest, Calc.of(0));
    return Logic.test(
        Fn.LESS,
        Calc.call(Fn.MULTIPLY, Calc.call(Fn.SIGN, rest), Calc.call(Fn.SIGN, divisor)),
        Calc.of(0));
  }
}
