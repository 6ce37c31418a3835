package dev.linnet.internal.function;

import dev.linnet.internal.sql.Calc;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Kind;
import dev.linnet.internal.sql.Logic;
import dev.linnet.internal.sql.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Values as the text that Java's {@code toString} gives. */
public final class Texts {
  // Beyond this, BigDecimal writes small numbers with an exponent.
  private static final int PLAIN_SCALE = 6;

  private Texts() {}

  /**
   * Returns the text of a value, null for null; or no SQL if its type has no text that databases
   * can match.
   */
  public static @Nullable Expr of(Expr e) {
    Type type = e.type();
    Class<?> java = type.java();
    if (Logic.isNullLiteral(e)) return Calc.nullOf(Type.TEXT);
    if (java == String.class) return e;
    if (java == Character.class) return e.as(type.as(String.class));
    if (java.isEnum()) return usesName(java) ? Comparisons.name(e) : null;
    if (java == UUID.class) return uuid(e);
    if (java != type.kind().java() && !Number.class.isAssignableFrom(java)) return null;
    return switch (type.kind()) {
      case BOOLEAN -> Calc.unlessNull(Calc.when(e, Calc.of("true"), Calc.of("false")), e);
      case INT, LONG, DATE -> Calc.call(Fn.TO_TEXT, Type.TEXT, e.as(type.raw(false)));
      case DOUBLE -> Calc.call(Fn.DOUBLE_TEXT, Type.TEXT, e);
      case FLOAT -> Calc.call(Fn.FLOAT_TEXT, Type.TEXT, e);
      case DECIMAL ->
          type.scale() < 0 || type.scale() > PLAIN_SCALE
              ? null
              : Calc.call(Fn.DECIMAL_TEXT, Type.TEXT, e, Calc.of(type.scale()));
      default -> null;
    };
  }

  static Expr uuid(Expr e) {
    if (e.type().kind() == Kind.TEXT) return e.as(e.type().as(String.class));
    if (e.type().kind() == Kind.UUID) return Calc.call(Fn.TO_TEXT, Type.TEXT, e);
    Expr hex = Calc.call(Fn.HEX, Type.TEXT, e);
    var parts = new ArrayList<Expr>();
    int start = 0;
    for (int length : new int[] {8, 4, 4, 4, 12}) {
      if (start > 0) parts.add(Calc.of("-"));
      parts.add(Calc.call(Fn.SUBSTRING, hex, Calc.of(start), Calc.of(length)));
      start += length;
    }
    return join(parts);
  }

  /** Joins text; the result is null if a part is. */
  public static Expr join(List<Expr> parts) {
    if (parts.isEmpty()) return Calc.of("");
    return parts.size() == 1
        ? Calc.unpad(parts.get(0))
        : Calc.call(Fn.CONCAT, Type.TEXT, parts.toArray(Expr[]::new));
  }

  /** Java writes null as {@code "null"}. */
  public static Expr orNull(Expr text) {
    return Calc.coalesce(text, Calc.of("null"));
  }

  private static boolean usesName(Class<?> type) {
    return Stream.of(type.getEnumConstants())
        .allMatch(c -> ((Enum<?>) c).name().equals(c.toString()));
  }
}
