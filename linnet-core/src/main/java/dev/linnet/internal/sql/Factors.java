package dev.linnet.internal.sql;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Takes what both branches of a choice start from out of it, so that a run of {@code if}s does not
 * double its SQL at each.
 *
 * <pre>
 * CASE WHEN t THEN s + 1 ELSE s END  =>  s + CASE WHEN t THEN 1 ELSE 0 END
 * </pre>
 */
public final class Factors {
  private static final int MOST_STEPS = 64;
  private static final Map<Op, Integer> NEUTRAL =
      Map.of(
          Fn.ADD, 0, Fn.SUBTRACT, 0, Fn.MULTIPLY, 1, Fn.BIT_OR, 0, Fn.BIT_XOR, 0, Fn.BIT_AND, -1);

  /** An operation, and which of its arguments is the value so far. */
  private record Step(Expr.Apply node, int carried) {
    Expr from() {
      return node.argument(carried);
    }
  }

  private Factors() {}

  /** {@code test ? a : b}, for values of one kind. */
  public static Expr when(Expr test, Expr a, Expr b) {
    Expr yes = Calc.widen(a);
    Expr no = Calc.widen(b);
    List<Step> ours = steps(yes);
    List<Step> theirs = steps(no);
    for (int i = 0; i <= ours.size(); i++) {
      Expr base = i == 0 ? yes : ours.get(i - 1).from();
      for (int k = i == 0 ? 1 : 0; k <= theirs.size() && isComputed(base); k++) {
        if (base.equals(k == 0 ? no : theirs.get(k - 1).from()))
          return replay(
              replay(base, ours.subList(0, i), test, true), theirs.subList(0, k), test, false);
      }
    }
    return Calc.when(test, a, b);
  }

  private static boolean isComputed(Expr e) {
    return !Scan.isLeaf(e instanceof Expr.Apply a && a.op() == Fn.CAST ? a.argument(0) : e);
  }

  /** Returns the operations that led to a value, the last first. */
  private static List<Step> steps(Expr value) {
    var steps = new ArrayList<Step>();
    for (Expr at = value;
        steps.size() < MOST_STEPS && at instanceof Expr.Apply a && hasNeutral(a); ) {
      int carried = 0;
      while (a.op() != Fn.SUBTRACT
          && carried + 1 < a.arguments().size()
          && !isComputed(a.argument(carried))) carried++;
      steps.add(new Step(a, carried));
      at = a.argument(carried);
    }
    return steps;
  }

  /** A decimal's scale would differ between the branches. */
  private static boolean hasNeutral(Expr.Apply e) {
    return e.op() == Fn.CONCAT
        || (NEUTRAL.containsKey(e.op())
            && (e.type().kind().isWhole() || e.type().kind() == Kind.DOUBLE));
  }

  private static Expr replay(Expr base, List<Step> steps, Expr test, boolean holds) {
    Expr value = base;
    for (int i = steps.size() - 1; i >= 0; i--) {
      Step step = steps.get(i);
      Expr.Apply node = step.node();
      Expr neutral =
          node.op() == Fn.CONCAT
              ? Calc.of("")
              : new Expr.Literal(NEUTRAL.get(node.op()), node.type().nullable(false));
      var arguments = new ArrayList<Expr>();
      for (Expr argument : node.arguments()) {
        arguments.add(
            arguments.size() == step.carried()
                ? value
                : Calc.when(test, holds ? argument : neutral, holds ? neutral : argument));
      }
      value =
          new Expr.Apply(
              node.op(),
              List.copyOf(arguments),
              node.type().nullable(node.type().nullable() || value.type().nullable()));
    }
    return value;
  }
}
