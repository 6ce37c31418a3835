package dev.linnet.internal.bind.value;

import dev.linnet.internal.bind.shape.Binder;
import dev.linnet.internal.normal.Term;
import dev.linnet.internal.normal.Trace;
import dev.linnet.internal.sql.Calc;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Logic;
import org.jspecify.annotations.Nullable;

/**
 * NaN and the infinities as parameters. Some databases reject them, and the others take NaN for the
 * greatest number.
 */
final class Floats {
  /** What kind of number a local value is, to the database at hand. */
  enum Sort {
    ORDINARY,
    NAN,
    TOO_LOW,
    TOO_HIGH
  }

  private static final Trace.Probe WITH_INFINITY = (value, values) -> sort(value, true);
  private static final Trace.Probe WITHOUT_INFINITY = (value, values) -> sort(value, false);

  private Floats() {}

  static Sort sort(@Nullable Object value, boolean infinity) {
    double number = value instanceof Double d ? d : value instanceof Float f ? f : 0;
    if (Double.isNaN(number)) return Sort.NAN;
    return infinity || Double.isFinite(number)
        ? Sort.ORDINARY
        : number > 0 ? Sort.TOO_HIGH : Sort.TOO_LOW;
  }

  static Sort sort(Binder b, Term term) {
    if (!term.isLocal() || !isFloating(Scalars.classOfLocal(b, term))) return Sort.ORDINARY;
    return (Sort)
        b.trace()
            .look(term, b.entities().dialect().hasInfinity() ? WITH_INFINITY : WITHOUT_INFINITY);
  }

  static boolean isBeyond(Binder b, Term local, Class<?> type) {
    return isFloating(type) && sort(b, local) != Sort.ORDINARY;
  }

  /** Returns a parameter to compute with. NaN is null, unless Java can do the work. */
  static Expr checked(Binder b, Term local, Expr parameter) {
    Sort sort = parameter.type().kind().isFloating() ? sort(b, local) : Sort.ORDINARY;
    if (sort == Sort.ORDINARY) return parameter;
    if (sort == Sort.NAN && !b.env().isResult()) return Calc.nullOf(parameter.type());
    throw b.refuse(
        "arithmetic with "
            + (sort == Sort.NAN ? "NaN" : "an infinity")
            + ", which "
            + b.entities().dialect()
            + " does not do as Java does",
        "Test for it before the query");
  }

  /** Returns what one of Java's operators gives if the right side is such a value; else null. */
  static @Nullable Expr compare(Binder b, Fn test, Term left, Term right) {
    Sort sort = sort(b, right);
    if (sort == Sort.ORDINARY) return null;
    boolean less = test == Fn.LESS || test == Fn.LESS_OR_EQUAL;
    boolean holds = sort != Sort.NAN && test != Fn.SAME && less == (sort == Sort.TOO_HIGH);
    return holds ? Logic.isNotNull(Scalars.sql(b, left)) : Expr.FALSE;
  }

  private static boolean isFloating(Class<?> type) {
    return type == Double.class || type == Float.class;
  }
}
