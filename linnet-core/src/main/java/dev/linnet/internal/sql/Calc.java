package dev.linnet.internal.sql;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Builds computed values, tracking their types and whether they can be null. */
public final class Calc {
  private Calc() {}

  public static Sql of(int value) {
    return new Sql.Literal(value, Type.INT);
  }

  public static Sql of(long value) {
    return new Sql.Literal(value, Type.LONG.raw(true));
  }

  public static Sql of(double value) {
    return new Sql.Literal(value, Type.DOUBLE);
  }

  /** Returns text of Linnet's own. */
  public static Sql of(String value) {
    return new Sql.Literal(value, Type.TEXT);
  }

  public static Sql nullOf(Type type) {
    return new Sql.Literal(null, type.nullable(true));
  }

  /** Applies a function that yields null for a null argument. */
  public static Sql call(Op op, Type result, Sql... arguments) {
    Type type = result.raw(false);
    var ready = new ArrayList<Sql>();
    boolean literals = Stream.of(arguments).allMatch(a -> a instanceof Sql.Literal);
    for (Sql argument : arguments) {
      if (Logic.isNullLiteral(argument)) return nullOf(type);
      if (argument.type().nullable()) type = type.nullable(true);
      if (type.kind() == Kind.TEXT && type.collation() == null)
        type = type.collation(argument.type().collation());
      ready.add(
          op == Fn.CAST || (argument instanceof Sql.Literal && !literals)
              ? argument
              : widen(argument));
    }
    return new Sql.Apply(op, List.copyOf(ready), type);
  }

  /** Applies a function whose result has the type of its first argument. */
  public static Sql call(Op op, Sql... arguments) {
    return call(op, arguments[0].type(), arguments);
  }

  public static Sql cast(Sql e, Type type) {
    return call(Fn.CAST, type, e);
  }

  /** Returns a value in the full width of its kind, without padding. */
  public static Sql widen(Sql e) {
    Type type = e.type();
    if (!type.raw()) return e;
    return new Sql.Apply(
        type.kind() == Kind.TEXT ? Fn.UNPAD : Fn.CAST, List.of(e), type.raw(false));
  }

  /** Returns text that compares as Java's does, unless it has a column's collation to follow. */
  public static Sql exact(Sql e) {
    if (e.type().kind() != Kind.TEXT || e.type().collation() != null || Logic.isNullLiteral(e))
      return e;
    return new Sql.Apply(Fn.EXACT, List.of(e), e.type().collation(""));
  }

  /** {@code test ? a : b}, for values of one kind. */
  public static Sql when(Sql test, Sql a, Sql b) {
    if (test instanceof Sql.Literal) return test.equals(Sql.TRUE) ? a : b;
    if (a.equals(b)) return a;
    var arguments = new ArrayList<>(List.of(test, unpad(a)));
    if (b instanceof Sql.Apply more && more.op() == Fn.CASE) arguments.addAll(more.arguments());
    else arguments.add(unpad(b));
    return new Sql.Apply(Fn.CASE, List.copyOf(arguments), unpad(a).type().or(unpad(b).type()));
  }

  /** The value if the test holds, else null. */
  public static Sql when(Sql test, Sql value) {
    return when(test, value, nullOf(value.type()));
  }

  public static Sql coalesce(Sql a, Sql b) {
    if (!a.type().nullable() || Logic.isNullLiteral(b)) return a;
    if (Logic.isNullLiteral(a)) return b;
    Type type = unpad(a).type().or(unpad(b).type()).nullable(b.type().nullable());
    return new Sql.Apply(Fn.COALESCE, List.of(unpad(a), unpad(b)), type);
  }

  /** The value, or null if one of the inputs is. */
  public static Sql unlessNull(Sql value, Sql... inputs) {
    return when(Logic.and(Stream.of(inputs).map(Logic::isNotNull).toList()), value);
  }

  /** Padded text must not meet other text in one value: the database would pad or trim that too. */
  public static Sql unpad(Sql e) {
    return e.type().kind() == Kind.TEXT && !Logic.isNullLiteral(e) ? widen(e) : e;
  }

  public static Sql add(Sql a, Sql b) {
    return isLiteral(b, 0) ? a : call(Fn.ADD, a, b);
  }

  public static Sql subtract(Sql a, Sql b) {
    if (a instanceof Sql.Literal x
        && x.value() instanceof Integer i
        && b instanceof Sql.Literal y
        && y.value() instanceof Integer j) {
      return of(i - j);
    }
    return isLiteral(b, 0) ? a : call(Fn.SUBTRACT, a, b);
  }

  public static Sql multiply(Sql a, Sql b) {
    return isLiteral(b, 1) ? a : call(Fn.MULTIPLY, a, b);
  }

  public static boolean isLiteral(Sql e, long value) {
    return e instanceof Sql.Literal l
        && (l.value() instanceof Integer || l.value() instanceof Long)
        && ((Number) l.value()).longValue() == value;
  }
}
