package dev.linnet.expression;

import org.jspecify.annotations.Nullable;

/** A parameter of a {@link Lambda}. It is known by identity; its name is only for display. */
public final class Parameter implements Expression {
  private final String name;
  private final Class<?> type;

  /** Makes a parameter that is distinct from every other. */
  public Parameter(String name, Class<?> type) {
    this.name = name;
    this.type = type;
  }

  /** Returns the name in the source, if the class was compiled with it, or a made-up one. */
  public String name() {
    return name;
  }

  @Override
  public Class<?> type() {
    return type;
  }

  @Override
  public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
    return visitor.parameter(this);
  }

  @Override
  public String toString() {
    return name;
  }
}
