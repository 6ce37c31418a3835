package dev.linnet.expression;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An array of listed elements, as a call with variable arguments makes. */
public record NewArray(Class<?> elementType, List<Expression> elements) implements Expression {
  /** Copies the elements. */
  public NewArray {
    elements = List.copyOf(elements);
  }

  @Override
  public Class<?> type() {
    return elementType.arrayType();
  }

  @Override
  public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
    return visitor.newArray(this);
  }

  @Override
  public String toString() {
    return JavaPrinter.print(this);
  }
}
