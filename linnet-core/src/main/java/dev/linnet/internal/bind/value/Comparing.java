package dev.linnet.internal.bind.value;

import dev.linnet.expression.Call;
import dev.linnet.internal.bind.shape.Binder;
import dev.linnet.internal.dialect.Conversions;
import dev.linnet.internal.dialect.SqlDialect;
import dev.linnet.internal.function.Comparisons;
import dev.linnet.internal.normal.Term;
import dev.linnet.internal.reflect.Classes;
import dev.linnet.internal.sql.Calc;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Logic;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalTime;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Ordering comparisons, and {@code compareTo}, which is SQL only where its sign is all that counts.
 */
public final class Comparing {
  /** How a value lies among those that the database can hold. */
  private enum Fit {
    EXACT,
    TOO_FINE,
    TOO_EARLY,
    TOO_LATE
  }

  private Comparing() {}

  public static boolean isCompare(Method method) {
    return Classes.isJdk(method.getDeclaringClass())
        && (Modifier.isStatic(method.getModifiers())
            ? method.getName().equals("compare")
                && Classes.unbox(method.getDeclaringClass()).isPrimitive()
            : method.getParameterCount() == 1
                && List.of("compareTo", "compareToIgnoreCase").contains(method.getName()));
  }

  private static @Nullable Call compareCall(Term shape) {
    return shape instanceof Term.Client java
            && java.node() instanceof Call call
            && isCompare(call.method())
        ? call
        : null;
  }

  /** Turns {@code a.compareTo(b) > 0} into {@code a > b}; null if it is not of that form. */
  static @Nullable Expr ofCompareTo(Binder b, Fn test, Term left, Term right) {
    if (compareCall(right) != null && left.isLocal())
      return ofCompareTo(b, test.mirrored(), right, left);
    if (left instanceof Term.Code signum
        && signum.node() instanceof Call c
        && Classes.describe(c.method()).equals("Integer.signum(int)")) {
      return ofCompareTo(b, test, signum.operands().get(0), right);
    }
    Call call = compareCall(left);
    if (call == null || !right.isLocal() || !b.trace().test(right, Integer.valueOf(0)::equals))
      return null;
    List<Term> operands = ((Term.Code) left).operands();
    if (!call.method().getName().equals("compareToIgnoreCase"))
      return compare(b, test, operands.get(0), operands.get(1));
    return Comparisons.compare(
        test,
        Calc.call(Fn.FOLD, Scalars.sql(b, operands.get(0))),
        Calc.call(Fn.FOLD, Scalars.sql(b, operands.get(1))));
  }

  /** Returns whether this is a comparison whose value, and not just its sign, SQL can give. */
  static boolean isSign(Term shape) {
    if (compareCall(shape) == null) return false;
    return ((Term.Code) shape)
        .operands().stream()
            .map(operand -> Classes.box(operand.type()))
            .anyMatch(
                type ->
                    List.of(
                            BigDecimal.class,
                            BigInteger.class,
                            Integer.class,
                            Long.class,
                            Double.class,
                            Float.class,
                            Boolean.class,
                            LocalTime.class)
                        .contains(type));
  }

  static Expr sign(Binder b, Term.Code call) {
    Term left = call.operands().get(0);
    Term right = call.operands().get(1);
    Expr zero = Calc.when(compare(b, Fn.EQUAL, left, right), Calc.of(0));
    return Calc.when(
        compare(b, Fn.LESS, left, right),
        Calc.of(-1),
        Calc.when(compare(b, Fn.GREATER, left, right), Calc.of(1), zero));
  }

  /** A comparison that is false if either side is null. */
  static Expr compare(Binder b, Fn test, Term left, Term right) {
    if (left.isLocal() && !right.isLocal()) return compare(b, test.mirrored(), right, left);
    Expr value = Scalars.sql(b, left);
    Fit fit = fit(b, value, right);
    if (fit == Fit.EXACT) return Comparisons.compare(test, value, Scalars.operand(b, right, left));
    if (test == Fn.EQUAL) return Expr.FALSE;
    boolean less = test == Fn.LESS || test == Fn.LESS_OR_EQUAL;
    if (fit != Fit.TOO_FINE)
      return less == (fit == Fit.TOO_LATE) ? Logic.isNotNull(value) : Expr.FALSE;
    // The driver would round LocalTime.MAX up to the next day.
    int nanos = b.entities().dialect().finestNanos();
    Term cut =
        b.trace()
            .derive(
                right,
                right.type(),
                t ->
                    ((Temporal) t)
                        .minus(
                            ((Temporal) t).get(ChronoField.NANO_OF_SECOND) % nanos,
                            ChronoUnit.NANOS));
    return Comparisons.compare(
        less ? Fn.LESS_OR_EQUAL : Fn.GREATER, value, Scalars.operand(b, cut, left));
  }

  /** Returns whether the database can hold the other side, and so whether anything can equal it. */
  public static boolean fits(Binder b, Expr value, Term other) {
    return fit(b, value, other) == Fit.EXACT;
  }

  private static Fit fit(Binder b, Expr value, Term other) {
    // To compare and to equals, NaN is the greatest number.
    Floats.Sort sort =
        value.type().kind().isFloating() ? Floats.sort(b, other) : Floats.Sort.ORDINARY;
    if (sort != Floats.Sort.ORDINARY)
      return sort == Floats.Sort.TOO_LOW ? Fit.TOO_EARLY : Fit.TOO_LATE;
    if (!other.isLocal() || !value.type().kind().isTemporal()) return Fit.EXACT;
    SqlDialect dialect = b.entities().dialect();
    return (Fit) b.trace().look(other, (moment, values) -> fit(moment, dialect));
  }

  public static boolean fits(Object value, SqlDialect dialect) {
    return fit(value, dialect) == Fit.EXACT
        && Floats.sort(value, dialect.hasInfinity()) == Floats.Sort.ORDINARY;
  }

  private static Fit fit(@Nullable Object value, SqlDialect dialect) {
    if (!(value instanceof Temporal t)
        || (dialect.hasInfiniteTimes() && Conversions.isEndOfTime(t))) return Fit.EXACT;
    // Years since 1970 are close enough to find Instant.MIN and Instant.MAX.
    long year =
        t instanceof Instant i
            ? 1970 + Math.floorDiv(i.getEpochSecond(), 31_556_952)
            : t.isSupported(ChronoField.YEAR) ? t.get(ChronoField.YEAR) : 1970;
    if (!dialect.holdsYear(year)) return year < 0 ? Fit.TOO_EARLY : Fit.TOO_LATE;
    return t.isSupported(ChronoField.NANO_OF_SECOND)
            && t.get(ChronoField.NANO_OF_SECOND) % dialect.finestNanos() != 0
        ? Fit.TOO_FINE
        : Fit.EXACT;
  }
}
