package dev.linnet.expression;

import java.lang.reflect.Constructor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A constructor call. */
public record New(Constructor<?> constructor, List<Expression> arguments) implements Expression {
  /** Checks the number of arguments. */
  public New {
    arguments = Trees.checkArguments(constructor, arguments);
  }

  @Override
  public Class<?> type() {
    return constructor.getDeclaringClass();
  }

  @Override
  public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
    return visitor.newObject(this);
  }

  @Override
  public String toString() {
    return JavaPrinter.print(this);
  }
}
