package dev.linnet.expression;

import dev.linnet.internal.reflect.Classes;
import org.jspecify.annotations.Nullable;

/** An operator with one operand. {@code ~x} is a {@link Binary}: {@code x ^ -1}. */
public record Unary(Operator operator, Expression operand) implements Expression {
  /** The operators. */
  public enum Operator {
    /** {@code !x} */
    NOT,
    /** {@code -x} */
    NEGATE,
    /** {@code array.length} */
    LENGTH
  }

  @Override
  public Class<?> type() {
    return switch (operator) {
      case NOT -> boolean.class;
      case NEGATE -> Classes.promote(operand.type(), int.class);
      case LENGTH -> int.class;
    };
  }

  @Override
  public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
    return visitor.unary(this);
  }

  @Override
  public String toString() {
    return JavaPrinter.print(this);
  }
}
