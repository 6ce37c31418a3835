package dev.linnet.expression;

import org.jspecify.annotations.Nullable;

/** {@code operand instanceof testedType}. The variable of a pattern is a {@link Convert}. */
public record InstanceOf(Expression operand, Class<?> testedType) implements Expression {
  @Override
  public Class<?> type() {
    return boolean.class;
  }

  @Override
  public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
    return visitor.instanceOf(this);
  }

  @Override
  public String toString() {
    return JavaPrinter.print(this);
  }
}
