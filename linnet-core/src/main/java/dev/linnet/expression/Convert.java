package dev.linnet.expression;

import org.jspecify.annotations.Nullable;

/** A cast, a numeric conversion, boxing or unboxing. */
public record Convert(Expression operand, Class<?> type) implements Expression {
  @Override
  public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
    return visitor.convert(this);
  }

  @Override
  public String toString() {
    return JavaPrinter.print(this);
  }
}
