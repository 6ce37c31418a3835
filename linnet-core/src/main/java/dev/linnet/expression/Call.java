package dev.linnet.expression;

import dev.linnet.internal.reflect.Classes;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A method call. The target is null if the method is static. */
public record Call(@Nullable Expression target, Method method, List<Expression> arguments)
    implements Expression {
  /** Checks that the target and the number of arguments fit the method. */
  public Call {
    Trees.checkTarget(target, method);
    arguments = Trees.checkArguments(method, arguments);
  }

  /** Calls the target's most specific public method of this name that takes these arguments. */
  public static Call of(Expression target, String name, Expression... arguments) {
    List<Class<?>> types = Stream.of(arguments).<Class<?>>map(Expression::type).toList();
    return new Call(
        target, Classes.overload(Classes.box(target.type()), name, types), List.of(arguments));
  }

  @Override
  public Class<?> type() {
    return method.getReturnType();
  }

  @Override
  public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
    return visitor.call(this);
  }

  @Override
  public String toString() {
    return JavaPrinter.print(this);
  }
}
