package dev.linnet.expression;

import dev.linnet.internal.reflect.Classes;
import org.jspecify.annotations.Nullable;

/** A literal, or a value that a lambda captured. */
public record Constant(@Nullable Object value, Class<?> type) implements Expression {
  /** Makes a constant of the value's own class, or of its primitive twin. */
  public static Constant of(@Nullable Object value) {
    return new Constant(value, value == null ? Object.class : Classes.unbox(value.getClass()));
  }

  @Override
  public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
    return visitor.constant(this);
  }

  @Override
  public String toString() {
    return JavaPrinter.print(this);
  }
}
