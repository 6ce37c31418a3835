package dev.linnet.expression;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The target after a statement has changed it: an assignment to one of its fields, or a call to one
 * of its methods. {@code var d = new Dto(); d.setName(x); return d;} is a change to a {@link New}.
 *
 * @param member the field, method or superclass constructor
 * @param arguments the value to assign, or the arguments of the call
 */
public record Change(Expression target, java.lang.reflect.Member member, List<Expression> arguments)
    implements Expression {
  /** Copies the arguments. */
  public Change {
    arguments = List.copyOf(arguments);
  }

  @Override
  public Class<?> type() {
    return target.type();
  }

  @Override
  public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
    return visitor.change(this);
  }

  @Override
  public String toString() {
    return JavaPrinter.print(this);
  }
}
