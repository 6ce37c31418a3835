package dev.linnet.expression;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An immutable piece of Java that yields a value. Its {@code toString} is readable Java.
 *
 * <p>Later releases may add kinds of node. Tell them apart with a {@link Visitor}, which keeps
 * compiling when that happens, or give a switch a default.
 */
public sealed interface Expression
    permits Constant,
        Parameter,
        Member,
        Call,
        New,
        NewArray,
        Change,
        Unary,
        Binary,
        Concat,
        Conditional,
        Convert,
        InstanceOf,
        Lambda {

  /** Returns the erased type of the value. */
  Class<?> type();

  /** Returns the operands, in the order that Java evaluates them. */
  default List<Expression> children() {
    return Trees.children(this);
  }

  /** Returns this node with each of its {@link #children} replaced by the function's result. */
  default Expression map(UnaryOperator<Expression> function) {
    return Trees.with(this, children().stream().map(function).toList());
  }

  /** Calls the visitor's method for this kind of node. */
  <R extends @Nullable Object> R accept(Visitor<R> visitor);
}
