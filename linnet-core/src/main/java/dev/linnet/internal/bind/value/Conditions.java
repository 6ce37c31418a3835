package dev.linnet.internal.bind.value;

import dev.linnet.expression.Binary;
import dev.linnet.expression.Binary.Operator;
import dev.linnet.expression.Conditional;
import dev.linnet.expression.Expression;
import dev.linnet.internal.bind.Binder;
import dev.linnet.internal.bind.shape.Shape;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Logic;
import dev.linnet.internal.sql.Risks;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/** {@code &&}, {@code ||} and {@code ?:}. An operand that Java would skip is not bound. */
public final class Conditions {
  private Conditions() {}

  public static boolean isShortCircuit(Binary e) {
    return e.operator() == Operator.AND_ALSO || e.operator() == Operator.OR_ELSE;
  }

  public static Shape shortCircuit(Binder b, Binary e) {
    boolean all = e.operator() == Operator.AND_ALSO;
    var tests = new ArrayList<Expr>();
    Shape client = null;
    // A chain of a thousand conditions is a tree a thousand deep, so this does not recurse.
    var todo = new ArrayDeque<Expression>(List.of(e));
    while (!todo.isEmpty()) {
      Expression next = todo.pop();
      if (next instanceof Binary same && same.operator() == e.operator()) {
        todo.push(same.right());
        todo.push(same.left());
        continue;
      }
      Shape operand = client == null ? b.bind(next) : b.inJava(true, () -> b.bind(next));
      if (client != null) {
        client = b.java(e, List.of(client, operand), ((Shape.Java) client).refusal());
      } else if (operand instanceof Shape.Java java
          && !java.local()
          && !Comparing.isSign(operand)) {
        client =
            b.java(
                e,
                List.of(new Shape.Value(Logic.join(all ? Fn.AND : Fn.OR, tests)), operand),
                java.refusal());
      } else {
        Expr test = Scalars.condition(b, operand);
        if (test.equals(Logic.of(!all))) return new Shape.Fixed(!all, boolean.class);
        if (!(test instanceof Expr.Literal)) tests.add(tests.isEmpty() ? test : Risks.total(test));
      }
    }
    if (client != null) return client;
    return tests.isEmpty()
        ? new Shape.Fixed(all, boolean.class)
        : new Shape.Value(Logic.join(all ? Fn.AND : Fn.OR, tests));
  }

  public static Shape conditional(Binder b, Conditional e) {
    Shape test = b.bind(e.test());
    if (test instanceof Shape.Java java && !java.local()) {
      Shape ifTrue = b.inJava(true, () -> b.bind(e.ifTrue()));
      return b.java(
          e, List.of(test, ifTrue, b.inJava(true, () -> b.bind(e.ifFalse()))), java.refusal());
    }
    Expr condition = Scalars.condition(b, test);
    if (condition instanceof Expr.Literal)
      return b.bind(condition.equals(Expr.TRUE) ? e.ifTrue() : e.ifFalse());
    return Choices.choose(b, condition, b.bind(e.ifTrue()), b.bind(e.ifFalse()), e.type());
  }
}
