package dev.linnet.internal.function;

import dev.linnet.internal.sql.Calc;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Kind;
import dev.linnet.internal.sql.Logic;
import dev.linnet.internal.sql.Type;
import java.util.List;
import java.util.UUID;

/** Reaches into JSON and native arrays. */
public final class Jsons {
  // Text from inside JSON has no column's collation.
  private static final Type TEXT = Type.TEXT.nullable(true);

  private Jsons() {}

  public static Expr size(Expr list) {
    return new Expr.Apply(
        list.type().kind() == Kind.LIST ? Fn.ARRAY_SIZE : Fn.JSON_SIZE,
        List.of(bare(list)),
        Type.INT.nullable(true).raw(true));
  }

  /** Returns the JSON at a key or an index. */
  public static Expr node(Expr json, Expr at) {
    return new Expr.Apply(
        Fn.CAST,
        List.of(
            new Expr.Apply(
                isKey(at) ? Fn.JSON_MEMBER : Fn.JSON_ITEM, List.of(bare(json), at), TEXT)),
        TEXT.collation(""));
  }

  public static Expr has(Expr json, Expr key) {
    return Logic.test(Fn.JSON_HAS, bare(json), key);
  }

  /** Returns the plain value at a key or an index, of JSON or of an array. */
  public static Expr value(Expr whole, Expr at, Type type) {
    if (whole.type().kind() == Kind.LIST)
      return new Expr.Apply(Fn.ARRAY_ITEM, List.of(whole, at), type.raw(false).nullable(true));
    Expr text =
        new Expr.Apply(
            isKey(at) ? Fn.JSON_MEMBER_TEXT : Fn.JSON_ITEM_TEXT, List.of(bare(whole), at), TEXT);
    return switch (type.kind()) {
      case TEXT -> text.as(type.nullable(true));
      case BOOLEAN ->
          Calc.unlessNull(
              Logic.or(
                  Comparisons.same(text, Calc.of("true")), Comparisons.same(text, Calc.of("1"))),
              text);
      case INT, LONG, DOUBLE, DECIMAL -> Calc.cast(text, type);
      case FLOAT -> Calc.call(Fn.TO_FLOAT, type, Calc.cast(text, Type.DOUBLE));
      case UUID -> Calc.exact(Calc.call(Fn.LOWER, Type.of(UUID.class, Kind.TEXT), text));
      case BYTES -> Calc.call(Fn.UNHEX, type, text);
      case DATE -> Calc.call(Fn.TO_DATE, type, text);
      case TIME -> Calc.call(Fn.TO_TIME, type, text);
      case DATE_TIME -> Calc.call(Fn.TO_DATE_TIME, type, text);
      case INSTANT -> Calc.call(Fn.TO_INSTANT, type, text);
      case LIST -> throw new IllegalArgumentException("A list is no plain value");
    };
  }

  /** Returns the test that there is no value: SQL's null, or JSON's. */
  public static Expr isNull(Expr whole) {
    boolean inner =
        bare(whole) instanceof Expr.Apply a && (a.op() == Fn.JSON_MEMBER || a.op() == Fn.JSON_ITEM);
    boolean spelt = !inner && whole.type().kind() == Kind.TEXT;
    return spelt
        ? Logic.or(Logic.isNull(whole), Logic.test(Fn.EQUAL, whole, Calc.of("null")))
        : Logic.isNull(whole);
  }

  private static boolean isKey(Expr at) {
    return at.type().kind() == Kind.TEXT;
  }

  /** JSON that was made text only to be read need not be. */
  private static Expr bare(Expr json) {
    return json instanceof Expr.Apply a && a.op() == Fn.CAST ? a.argument(0) : json;
  }
}
