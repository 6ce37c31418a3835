package dev.linnet.internal.bytecode;

import dev.linnet.expression.Binary;
import dev.linnet.expression.Binary.Operator;
import dev.linnet.expression.Conditional;
import dev.linnet.expression.Expression;
import dev.linnet.expression.Unary;
import dev.linnet.internal.eval.Operators;
import org.jspecify.annotations.Nullable;

/**
 * A condition while it is being recovered from jumps. A compiler turns {@code a > b} into "jump if
 * a <= b", so until it is known which side the source called true, negating a guard flips its
 * comparisons. That matters for null, which fails both.
 */
sealed interface Guard {
  Guard flip();

  Expression expression();

  /** Fixes the comparisons, so that from now on a flip is a plain {@code !}. */
  default Guard settle() {
    return this instanceof Atom ? this : new Atom(expression(), true);
  }

  /** A boolean value, or its negation. */
  record Atom(Expression value, boolean holds) implements Guard {
    @Override
    public Guard flip() {
      return new Atom(value, !holds);
    }

    @Override
    public Expression expression() {
      return holds ? value : Ints.not(value);
    }
  }

  /**
   * A comparison.
   *
   * @param orUnordered for floating-point operands, whether it holds for NaN; otherwise null
   */
  record Compare(
      Operator operator, Expression left, Expression right, @Nullable Boolean orUnordered)
      implements Guard {
    @Override
    public Guard flip() {
      return new Compare(
          opposite(operator), left, right, orUnordered == null ? null : !orUnordered);
    }

    @Override
    public Expression expression() {
      return Operators.isTrue(orUnordered) && operator != Operator.NOT_EQUAL
          ? new Unary(Unary.Operator.NOT, new Binary(opposite(operator), left, right))
          : new Binary(operator, left, right);
    }

    private static Operator opposite(Operator operator) {
      return switch (operator) {
        case LESS -> Operator.GREATER_OR_EQUAL;
        case GREATER_OR_EQUAL -> Operator.LESS;
        case GREATER -> Operator.LESS_OR_EQUAL;
        case LESS_OR_EQUAL -> Operator.GREATER;
        case EQUAL -> Operator.NOT_EQUAL;
        default -> Operator.EQUAL;
      };
    }
  }

  /** {@code left && right} if all, else {@code left || right}. */
  record Both(boolean all, Guard left, Guard right) implements Guard {
    @Override
    public Guard flip() {
      return new Both(!all, left.flip(), right.flip());
    }

    @Override
    public Expression expression() {
      return new Binary(
          all ? Operator.AND_ALSO : Operator.OR_ELSE, left.expression(), right.expression());
    }
  }

  /** {@code test ? ifTrue : ifFalse}. */
  record Choice(Guard test, Guard ifTrue, Guard ifFalse) implements Guard {
    @Override
    public Guard flip() {
      return new Choice(test, ifTrue.flip(), ifFalse.flip());
    }

    @Override
    public Expression expression() {
      return new Conditional(
          test.expression(), ifTrue.expression(), ifFalse.expression(), boolean.class);
    }
  }
}
