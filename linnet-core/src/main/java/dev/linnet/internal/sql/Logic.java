package dev.linnet.internal.sql;

import dev.linnet.internal.reflect.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Builds conditions, folding what is already decided. All of them are true or false, never unknown.
 */
public final class Logic {
  private Logic() {}

  public static Sql and(Sql a, Sql b) {
    return join(Fn.AND, List.of(a, b));
  }

  public static Sql or(Sql a, Sql b) {
    return join(Fn.OR, List.of(a, b));
  }

  public static Sql and(List<Sql> parts) {
    return join(Fn.AND, parts);
  }

  /** Joins conditions with AND or OR, into one flat list. */
  public static Sql join(Fn op, List<Sql> parts) {
    boolean neutral = op == Fn.AND;
    var flat = new ArrayList<Sql>();
    for (Sql part : parts) {
      if (part instanceof Sql.Literal l) {
        if (Boolean.TRUE.equals(l.value()) != neutral) return of(!neutral);
      } else if (part instanceof Sql.Apply a && a.op() == op) {
        flat.addAll(a.arguments());
      } else {
        flat.add(part);
      }
    }
    if (flat.size() > Limits.NODES) throw Limits.tooLarge();
    if (flat.isEmpty()) return of(neutral);
    if (flat.size() > 1) return new Sql.Apply(op, List.copyOf(flat), Type.BOOLEAN);
    return isTrue(flat.get(0));
  }

  /** Returns a boolean as a condition, in which null is false. */
  public static Sql isTrue(Sql e) {
    if (e instanceof Sql.Literal l) return of(Boolean.TRUE.equals(l.value()));
    return e.type().nullable() ? test(Fn.IS_TRUE, e) : e;
  }

  public static Sql not(Sql e) {
    if (e instanceof Sql.Literal l) return of(!Boolean.TRUE.equals(l.value()));
    if (e instanceof Sql.Apply a) {
      if (a.op() == Fn.NOT) return isTrue(a.argument(0));
      if (a.op() == Fn.IS_NULL) return test(Fn.IS_NOT_NULL, a.argument(0));
      if (a.op() == Fn.IS_NOT_NULL) return test(Fn.IS_NULL, a.argument(0));
    }
    return test(Fn.NOT, e);
  }

  /** {@code test ? a : b} for conditions, with the test written once. */
  public static Sql choose(Sql test, Sql a, Sql b) {
    if (a instanceof Sql.Literal)
      return a.equals(b) ? a : a.equals(Sql.TRUE) ? or(test, b) : and(not(test), b);
    if (b instanceof Sql.Literal) return b.equals(Sql.TRUE) ? or(not(test), a) : and(test, a);
    return Calc.when(test, a, b);
  }

  public static Sql isNull(Sql e) {
    if (e instanceof Sql.Literal l) return of(l.value() == null);
    return e.type().nullable() ? test(Fn.IS_NULL, e) : Sql.FALSE;
  }

  public static Sql isNotNull(Sql e) {
    return not(isNull(e));
  }

  /** Equality that treats null as a value. */
  public static Sql same(Sql a, Sql b) {
    if (isNullLiteral(a)) return isNull(b);
    if (isNullLiteral(b)) return isNull(a);
    return test(a.type().nullable() && b.type().nullable() ? Fn.SAME : Fn.EQUAL, a, b);
  }

  /** A test that is false if an operand is null. */
  public static Sql test(Op op, Sql... operands) {
    if (Stream.of(operands).anyMatch(Logic::isNullLiteral)) return Sql.FALSE;
    return new Sql.Apply(op, List.of(operands), Type.BOOLEAN);
  }

  public static Sql of(boolean value) {
    return value ? Sql.TRUE : Sql.FALSE;
  }

  public static List<Sql> conjuncts(Sql e) {
    if (e instanceof Sql.Apply a && a.op() == Fn.AND) return a.arguments();
    return e.equals(Sql.TRUE) ? List.of() : List.of(e);
  }

  public static boolean isNullLiteral(Sql e) {
    return e instanceof Sql.Literal l && l.value() == null;
  }

  public static boolean isTest(Sql e) {
    return (e instanceof Sql.Apply a && a.op().isTest())
        || (e instanceof Sql.Subquery s && s.exists());
  }
}
