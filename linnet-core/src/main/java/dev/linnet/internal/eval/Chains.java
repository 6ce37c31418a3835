package dev.linnet.internal.eval;

import dev.linnet.expression.Binary;
import dev.linnet.expression.Expression;
import dev.linnet.internal.reflect.Limits;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs of {@code &&} or {@code ||}. A thousand conditions are a tree a thousand deep, so nothing
 * recurses along them.
 */
public final class Chains {
  private Chains() {}

  public static boolean isChain(Expression e) {
    return e instanceof Binary b
        && (b.operator() == Binary.Operator.AND_ALSO || b.operator() == Binary.Operator.OR_ELSE);
  }

  /** Returns the operands of a run of one operator, in order. */
  public static List<Expression> operands(Binary chain) {
    var operands = new ArrayList<Expression>();
    var todo = new ArrayDeque<Expression>(List.of(chain));
    while (!todo.isEmpty()) {
      Expression next = todo.pop();
      if (next instanceof Binary same && same.operator() == chain.operator()) {
        todo.push(same.right());
        todo.push(same.left());
      } else {
        operands.add(next);
      }
      if (operands.size() > Limits.NODES) throw Limits.tooLarge();
    }
    return operands;
  }

  /** Joins at least one condition into a tree of the least depth. */
  public static Expression balanced(Binary.Operator operator, List<Expression> tests) {
    if (tests.size() == 1) return tests.get(0);
    int half = tests.size() / 2;
    return new Binary(
        operator,
        balanced(operator, tests.subList(0, half)),
        balanced(operator, tests.subList(half, tests.size())));
  }

  /** Compiles a run, given code for its {@link #operands}. */
  public static Eval code(Binary chain, List<Eval> operands) {
    boolean all = chain.operator() == Binary.Operator.AND_ALSO;
    return in -> {
      for (Eval operand : operands) {
        if (Operators.isTrue(operand.run(in)) != all) return !all;
      }
      return all;
    };
  }
}
