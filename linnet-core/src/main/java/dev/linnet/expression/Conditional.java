package dev.linnet.expression;

import org.jspecify.annotations.Nullable;

/** {@code test ? ifTrue : ifFalse}, which also stands for {@code if} and {@code switch}. */
public record Conditional(Expression test, Expression ifTrue, Expression ifFalse, Class<?> type)
    implements Expression {
  @Override
  public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
    return visitor.conditional(this);
  }

  @Override
  public String toString() {
    return JavaPrinter.print(this);
  }
}
