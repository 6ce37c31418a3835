package dev.linnet.internal.eval;

import dev.linnet.LinnetException;
import dev.linnet.expression.Binary;
import dev.linnet.expression.Unary;
import dev.linnet.internal.reflect.Classes;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Java's operators on boxed values. Null goes through arithmetic, and fails every ordering test.
 */
public final class Operators {
  private Operators() {}

  public static boolean isTrue(@Nullable Object value) {
    return value instanceof Boolean b && b;
  }

  /** Returns whether a method is {@code equals} or {@code Objects.equals}. */
  public static boolean isEquals(Method m) {
    return m.getName().equals("equals")
        && (m.getDeclaringClass() == Objects.class
            || (!Modifier.isStatic(m.getModifiers())
                && Arrays.equals(m.getParameterTypes(), new Class<?>[] {Object.class})));
  }

  /** Compares by value, with null as a value. */
  public static boolean same(@Nullable Object a, @Nullable Object b) {
    if (a == b) return true;
    if (a instanceof BigDecimal x && b instanceof BigDecimal y) return x.compareTo(y) == 0;
    if (a instanceof byte[] x && b instanceof byte[] y) return Arrays.equals(x, y);
    if (a instanceof List<?> x && b instanceof List<?> y && x.size() == y.size()) {
      Iterator<?> others = y.iterator();
      return x.stream().allMatch(item -> same(item, others.next()));
    }
    return Objects.equals(a, b);
  }

  /** A null that had to go into a primitive. */
  static final class NullInPrimitive extends LinnetException {
    private static final long serialVersionUID = 1;

    NullInPrimitive(String message) {
      super(message);
    }
  }

  public static LinnetException nullInPrimitive(String what, Class<?> type) {
    return new NullInPrimitive(
        "A null came back for %s, but a Java %s cannot hold it. Use %s, or give the null a value with Objects.requireNonNullElse."
            .formatted(what, type, Classes.box(type).getSimpleName()));
  }

  public static @Nullable Object convert(@Nullable Object value, Class<?> type) {
    if (value == null || !type.isPrimitive()) return type.isPrimitive() ? null : type.cast(value);
    if (type == boolean.class) return value;
    Number n = number(value);
    if (type == int.class) return n.intValue();
    if (type == long.class) return n.longValue();
    if (type == double.class) return n.doubleValue();
    if (type == float.class) return n.floatValue();
    if (type == char.class) return (char) n.intValue();
    return type == short.class ? (Object) n.shortValue() : (Object) n.byteValue();
  }

  static @Nullable Object unary(Unary e, @Nullable Object value) {
    if (e.operator() == Unary.Operator.NOT) return !isTrue(value);
    if (value == null) return null;
    if (e.operator() == Unary.Operator.LENGTH) return java.lang.reflect.Array.getLength(value);
    Number n = number(value);
    return convert(isWhole(n) ? (Object) (-n.longValue()) : (Object) (-n.doubleValue()), e.type());
  }

  static @Nullable Object binary(Binary e, @Nullable Object left, @Nullable Object right) {
    Binary.Operator op = e.operator();
    boolean numbers = e.left().type().isPrimitive() || e.right().type().isPrimitive();
    if ((op == Binary.Operator.EQUAL || op == Binary.Operator.NOT_EQUAL)
        && (!numbers || left == null || right == null || left instanceof Boolean)) {
      return same(left, right) == (op == Binary.Operator.EQUAL);
    }
    if (left instanceof Boolean || right instanceof Boolean) {
      return !Objects.equals(whole(op, isTrue(left) ? 1 : 0, isTrue(right) ? 1 : 0, false), 0L);
    }
    if (left == null || right == null) return e.type() == boolean.class ? Boolean.FALSE : null;
    if (op == Binary.Operator.INDEX)
      return java.lang.reflect.Array.get(left, number(right).intValue());
    Number a = number(left);
    Number b = number(right);
    Object result =
        isWhole(a) && isWhole(b)
            ? whole(op, a.longValue(), b.longValue(), e.type() == int.class)
            : fractional(op, a.doubleValue(), b.doubleValue());
    return convert(result, e.type());
  }

  private static Object whole(Binary.Operator op, long a, long b, boolean narrow) {
    int distance = (int) b & (narrow ? 31 : 63);
    return switch (op) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case REMAINDER -> a % b;
      case AND -> a & b;
      case OR -> a | b;
      case XOR -> a ^ b;
      case SHIFT_LEFT -> a << distance;
      case SHIFT_RIGHT -> a >> distance;
      case SHIFT_RIGHT_UNSIGNED -> (narrow ? a & 0xFFFFFFFFL : a) >>> distance;
      default -> fractional(op, Long.compare(a, b), 0);
    };
  }

  private static Object fractional(Binary.Operator op, double a, double b) {
    return switch (op) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case REMAINDER -> a % b;
      case LESS -> a < b;
      case LESS_OR_EQUAL -> a <= b;
      case GREATER -> a > b;
      case GREATER_OR_EQUAL -> a >= b;
      case EQUAL -> a == b;
      case NOT_EQUAL -> a != b;
      default ->
          throw new IllegalArgumentException(op + " does not apply to floating-point numbers");
    };
  }

  private static Number number(Object value) {
    return value instanceof Character c ? Integer.valueOf(c) : (Number) value;
  }

  private static boolean isWhole(Number n) {
    return !(n instanceof Double || n instanceof Float);
  }
}
