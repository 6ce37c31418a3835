package dev.linnet.internal.normal;

/** What an operator wants of its lambda, which decides what becomes of effects and exceptions. */
public enum Purpose {
  /**
   * A value in the statement. What depends on no row is computed once, and an exception is looked
   * for by a statement of its own.
   */
  SQL,
  /** An element of the result. Effects happen, and exceptions are thrown, as each row is read. */
  RESULT,
  /** The new values of a row's members. */
  ASSIGNMENT,
  /**
   * What a constructor or a setter leaves in a field. It runs in Java too, and has its effects
   * there.
   */
  FIELD
}
