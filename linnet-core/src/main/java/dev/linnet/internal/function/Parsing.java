package dev.linnet.internal.function;

import dev.linnet.internal.sql.Calc;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Logic;
import dev.linnet.internal.sql.Type;
import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * Numbers from text. Text that is none gives null, where some databases would fail and others would
 * read what they can.
 */
final class Parsing {
  private Parsing() {}

  static Expr parse(Expr text, Class<?> type) {
    if (type == boolean.class)
      return Logic.test(Fn.EQUAL, Calc.call(Fn.FOLD, text), Calc.of("true"));
    if (type == float.class) return Numbers.convert(parse(text, double.class), type);
    if (type == double.class) return number(Calc.call(Fn.TRIM, text), Type.DOUBLE);
    int bits = type == long.class ? 64 : type == int.class ? 32 : type == short.class ? 16 : 8;
    Type wide = Type.of(BigInteger.class);
    Expr value = Calc.cast(text, wide);
    var least = BigDecimal.valueOf(-1L << (bits - 1));
    Expr fits =
        Logic.and(
            Logic.test(Fn.GREATER_OR_EQUAL, value, new Expr.Literal(least, wide)),
            Logic.test(
                Fn.LESS_OR_EQUAL,
                value,
                new Expr.Literal(least.negate().subtract(BigDecimal.ONE), wide)));
    return Calc.when(
        Logic.test(Fn.IS_WHOLE, Calc.unpad(text)), Calc.when(fits, Calc.cast(text, Type.of(type))));
  }

  static Expr number(Expr text, Type type) {
    return Calc.when(Logic.test(Fn.IS_NUMBER, Calc.unpad(text)), Calc.cast(text, type));
  }
}
