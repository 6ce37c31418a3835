package dev.linnet.internal.reflect;

import dev.linnet.TranslationException;

/**
 * How large a query may be. Past these it is refused before it can exhaust the stack or the heap.
 */
public final class Limits {
  /**
   * Operators in a chain, levels of nesting in an expression, and methods inlined in one another.
   */
  public static final int DEPTH = 500;

  /** Nodes in the SQL of one statement. */
  public static final int NODES = 100_000;

  private Limits() {}

  public static TranslationException tooDeep() {
    return Place.caller()
        .refuse(
            "a query more than " + DEPTH + " operators or expressions deep",
            "Join many conditions with Condition.allOf or anyOf, or test many values with a collection's contains");
  }

  public static TranslationException tooLarge() {
    return Place.caller()
        .refuse(
            "a query whose SQL has more than " + NODES + " parts",
            "Split it, test many values with a collection's contains, or reuse computed values less often");
  }
}
