package dev.linnet.expression;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** String {@code +}: the text of each part, joined. */
public record Concat(List<Expression> parts) implements Expression {
  /** Copies the parts. */
  public Concat {
    parts = List.copyOf(parts);
  }

  @Override
  public Class<?> type() {
    return String.class;
  }

  @Override
  public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
    return visitor.concat(this);
  }

  @Override
  public String toString() {
    return JavaPrinter.print(this);
  }
}
