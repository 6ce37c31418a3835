package dev.linnet.expression;

import dev.linnet.internal.reflect.Classes;
import org.jspecify.annotations.Nullable;

/** An operator with two operands, which are promoted as Java promotes them. */
public record Binary(Operator operator, Expression left, Expression right, Class<?> type)
    implements Expression {
  /** The operators. */
  public enum Operator {
    /** {@code a[b]} */
    INDEX("[]", 15),
    /** {@code a * b} */
    MULTIPLY("*", 12),
    /** {@code a / b} */
    DIVIDE("/", 12),
    /** {@code a % b} */
    REMAINDER("%", 12),
    /** {@code a + b} */
    ADD("+", 11),
    /** {@code a - b} */
    SUBTRACT("-", 11),
    /** {@code a << b} */
    SHIFT_LEFT("<<", 10),
    /** {@code a >> b} */
    SHIFT_RIGHT(">>", 10),
    /** {@code a >>> b} */
    SHIFT_RIGHT_UNSIGNED(">>>", 10),
    /** {@code a < b} */
    LESS("<", 9),
    /** {@code a <= b} */
    LESS_OR_EQUAL("<=", 9),
    /** {@code a > b} */
    GREATER(">", 9),
    /** {@code a >= b} */
    GREATER_OR_EQUAL(">=", 9),
    /** {@code a == b} */
    EQUAL("==", 8),
    /** {@code a != b} */
    NOT_EQUAL("!=", 8),
    /** {@code a & b} */
    AND("&", 7),
    /** {@code a ^ b} */
    XOR("^", 6),
    /** {@code a | b} */
    OR("|", 5),
    /** {@code a && b} */
    AND_ALSO("&&", 4),
    /** {@code a || b} */
    OR_ELSE("||", 3);

    final String symbol;
    final int precedence;

    Operator(String symbol, int precedence) {
      this.symbol = symbol;
      this.precedence = precedence;
    }
  }

  /** Makes a node whose type follows from its operands. */
  public Binary(Operator operator, Expression left, Expression right) {
    this(operator, left, right, typeOf(operator, left.type(), right.type()));
  }

  private static Class<?> typeOf(Operator operator, Class<?> left, Class<?> right) {
    return switch (operator) {
      case INDEX -> left.isArray() ? left.componentType() : Object.class;
      case SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED -> Classes.promote(left, int.class);
      case MULTIPLY, DIVIDE, REMAINDER, ADD, SUBTRACT, AND, XOR, OR -> Classes.promote(left, right);
      default -> boolean.class;
    };
  }

  @Override
  public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
    return visitor.binary(this);
  }

  @Override
  public String toString() {
    return JavaPrinter.print(this);
  }
}
