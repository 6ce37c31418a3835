package dev.linnet.internal.function;

import dev.linnet.internal.catalog.MappedColumn;
import dev.linnet.internal.sql.Calc;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Kind;
import dev.linnet.internal.sql.Logic;
import dev.linnet.internal.sql.Type;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Brings values that stand for one Java type into forms that the database compares as Java does.
 */
public final class Comparisons {
  private Comparisons() {}

  /** Returns a value in the same kind as another, where one class can be stored in two ways. */
  public static Expr like(Expr e, Expr other) {
    Type type = e.type();
    Kind kind = other.type().kind();
    if (Logic.isNullLiteral(e)) return Calc.nullOf(other.type());
    if (type.kind() == kind || type.java() != other.type().java() || Logic.isNullLiteral(other))
      return e;
    if (type.java().isEnum())
      return kind == Kind.INT ? ordinal(e).as(Type.of(type.java(), kind).nullable(true)) : e;
    if (type.java() == UUID.class)
      return Texts.uuid(e)
          .as(Type.of(UUID.class, Kind.TEXT).nullable(type.nullable()).collation(""));
    return utc(e);
  }

  /** Returns a value in the kind that a column holds its class in. */
  public static Expr stored(Expr e, Type column) {
    if (e.type().kind() == column.kind() || Logic.isNullLiteral(e)) return e;
    if (column.java().isEnum()) return column.kind() == Kind.TEXT ? name(e) : ordinal(e);
    if (column.kind() == Kind.INSTANT) return Calc.call(Fn.FROM_UTC, column, e);
    if (column.java() != UUID.class) return utc(e);
    Expr text = Texts.uuid(e);
    Type uuid = Type.of(UUID.class, column.kind()).nullable(e.type().nullable());
    if (column.kind() == Kind.TEXT) return text.as(uuid.collation(Type.CAPTURED));
    return column.kind() == Kind.UUID
        ? Calc.call(Fn.TO_UUID, uuid, text)
        : Calc.call(Fn.UNHEX, uuid, Calc.call(Fn.REPLACE, text, Calc.of("-"), Calc.of("")));
  }

  /** Returns an instant as its date and time in UTC, and anything else as it is. */
  public static Expr utc(Expr e) {
    return e.type().kind() == Kind.INSTANT
        ? Calc.call(Fn.TO_UTC, Type.of(e.type().java(), Kind.DATE_TIME), e)
        : e;
  }

  /** Equality that treats null as a value. */
  public static Expr same(Expr a, Expr b) {
    return Logic.same(collated(like(a, b), b), like(b, a));
  }

  /** A comparison that is false if either side is null. */
  public static Expr compare(Fn test, Expr a, Expr b) {
    if (test == Fn.EQUAL) return Logic.test(test, collated(like(a, b), b), like(b, a));
    Expr right = sortKey(like(b, a));
    return Logic.test(test, collated(sortKey(like(a, b)), right), right);
  }

  /** Returns what sorts as the value's {@code compareTo} does. */
  public static Expr sortKey(Expr e) {
    Class<?> java = e.type().java();
    if (java.isEnum()) return ordinal(e);
    if (java == Character.class) return Numbers.convert(e, int.class);
    if (java != UUID.class) return e;
    // Java compares the two halves as signed numbers.
    Expr text = Texts.uuid(e);
    return Calc.call(Fn.CONCAT, Type.TEXT, half(text, 0, 18), half(text, 19, 17));
  }

  private static Expr half(Expr uuid, int start, int length) {
    Expr digits = Calc.call(Fn.SUBSTRING, uuid, Calc.of(start), Calc.of(length));
    return Calc.call(
        Fn.CONCAT,
        Calc.when(Logic.test(Fn.LESS, digits, Calc.of("8")), Calc.of("1"), Calc.of("0")),
        digits);
  }

  public static Expr ordinal(Expr e) {
    if (e.type().kind() == Kind.INT) return e.as(e.type().as(Integer.class));
    return byConstant(e, constant -> Calc.of(constant.ordinal()), Type.INT);
  }

  public static Expr name(Expr e) {
    if (e.type().kind() == Kind.TEXT) return e.as(e.type().as(String.class));
    return byConstant(e, constant -> Calc.of(constant.name()), Type.TEXT);
  }

  /** Returns a CASE with an arm for each constant of an enum. */
  static Expr byConstant(Expr e, Function<Enum<?>, Expr> value, Type type) {
    Object[] constants = e.type().java().getEnumConstants();
    Expr result = Calc.nullOf(type);
    for (int i = constants.length - 1; i >= 0; i--) {
      var constant = (Enum<?>) constants[i];
      Expr stored = e.type().kind() == Kind.TEXT ? Calc.of(constant.name()) : Calc.of(i);
      result = Calc.when(Logic.test(Fn.EQUAL, e, stored), value.apply(constant), result);
    }
    return result;
  }

  /** Returns text that compares by the other side's collation if that has one, and else exactly. */
  static Expr collated(Expr e, Expr other) {
    return other.type().collation() == null ? Calc.exact(e) : e;
  }

  /**
   * Returns the keys of one side of an association in the kinds of the other side's columns, which
   * stay bare.
   */
  public static List<Expr> keys(List<Expr> values, List<MappedColumn> columns) {
    return IntStream.range(0, values.size())
        .mapToObj(i -> stored(values.get(i), columns.get(i).type()))
        .toList();
  }
}
