package dev.linnet.expression;

import org.jspecify.annotations.Nullable;

/**
 * Handles each kind of node. A kind that is not overridden, including one that a later release
 * adds, goes to {@link #other}.
 */
public interface Visitor<R extends @Nullable Object> {
  /** Handles every node that no other method does. */
  R other(Expression e);

  /** Handles a {@link Constant}. */
  default R constant(Constant e) {
    return other(e);
  }

  /** Handles a {@link Member}. */
  default R member(Member e) {
    return other(e);
  }

  /** Handles a {@link Call}. */
  default R call(Call e) {
    return other(e);
  }

  /** Handles a {@link New}. */
  default R newObject(New e) {
    return other(e);
  }

  /** Handles a {@link NewArray}. */
  default R newArray(NewArray e) {
    return other(e);
  }

  /** Handles a {@link Change}. */
  default R change(Change e) {
    return other(e);
  }

  /** Handles a {@link Unary}. */
  default R unary(Unary e) {
    return other(e);
  }

  /** Handles a {@link Binary}. */
  default R binary(Binary e) {
    return other(e);
  }

  /** Handles a {@link Concat}. */
  default R concat(Concat e) {
    return other(e);
  }

  /** Handles a {@link Conditional}. */
  default R conditional(Conditional e) {
    return other(e);
  }

  /** Handles a {@link Convert}. */
  default R convert(Convert e) {
    return other(e);
  }

  /** Handles an {@link InstanceOf}. */
  default R instanceOf(InstanceOf e) {
    return other(e);
  }

  /** Handles a {@link Parameter}. */
  default R parameter(Parameter e) {
    return other(e);
  }

  /** Handles a {@link Lambda}. */
  default R lambda(Lambda e) {
    return other(e);
  }
}
