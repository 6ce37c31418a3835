package dev.linnet.internal.bytecode;

import dev.linnet.expression.Expression;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** The local variables and the operand stack on one path through a method, as expressions. */
final class Frame {
  final @Nullable Expression[] locals;
  final List<Expression> stack;

  /** Each parameter's object as changed so far, whatever its variable now holds. */
  final List<Expression> inputs;

  Frame(@Nullable Expression[] locals, List<Expression> stack, List<Expression> inputs) {
    this.locals = locals;
    this.stack = stack;
    this.inputs = inputs;
  }

  Frame copy() {
    return new Frame(locals.clone(), new ArrayList<>(stack), new ArrayList<>(inputs));
  }

  void push(Expression e) {
    stack.add(e);
  }

  Expression pop() {
    return stack.remove(stack.size() - 1);
  }

  /** Pops this many JVM words; a long or a double is two. */
  List<Expression> popWords(int count) {
    var values = new ArrayList<Expression>();
    for (int words = 0; words < count; ) {
      Expression e = pop();
      values.add(0, e);
      words += e.type() == long.class || e.type() == double.class ? 2 : 1;
    }
    return values;
  }

  /** Points every reference to an object at its next state. */
  void replace(Expression old, Expression next) {
    for (int i = 0; i < locals.length; i++) {
      if (locals[i] == old) locals[i] = next;
    }
    stack.replaceAll(e -> e == old ? next : e);
    inputs.replaceAll(e -> e == old ? next : e);
  }

  /** Joins this frame with that of the other side of a branch. */
  Frame merge(Frame other, BinaryOperator<Expression> choose) {
    // Two references to one object must still be one object afterwards.
    var joined = new IdentityHashMap<Expression, Map<Expression, Expression>>();
    BinaryOperator<Expression> once =
        (a, b) ->
            joined
                .computeIfAbsent(a, k -> new IdentityHashMap<>())
                .computeIfAbsent(b, k -> choose.apply(a, b));
    Frame result = copy();
    for (int i = 0; i < locals.length; i++) {
      Expression a = locals[i];
      Expression b = other.locals[i];
      // The verifier ensures that a slot which the sides use differently is dead.
      result.locals[i] = a == null || b == null || !alike(a, b) ? null : once.apply(a, b);
    }
    for (int i = 0; i < stack.size(); i++)
      result.stack.set(i, once.apply(stack.get(i), other.stack.get(i)));
    for (int i = 0; i < inputs.size(); i++)
      result.inputs.set(i, once.apply(inputs.get(i), other.inputs.get(i)));
    return result;
  }

  private static boolean alike(Expression a, Expression b) {
    Class<?> x = a.type();
    Class<?> y = b.type();
    if (x == boolean.class || y == boolean.class) return Ints.isBoolean(a) && Ints.isBoolean(b);
    return x == y || (Ints.isInt(x) && Ints.isInt(y)) || (!x.isPrimitive() && !y.isPrimitive());
  }
}
