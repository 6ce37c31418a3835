package dev.linnet.expression;

import dev.linnet.Query;
import dev.linnet.internal.query.Chain;
import org.jspecify.annotations.Nullable;

/**
 * Runs queries against one kind of source.
 *
 * <p>A query's expression is a chain of {@link Call}s to the methods of {@link Query}, ending in
 * whatever root the provider passed to {@link #query}. Functions appear as {@link Lambda}s, other
 * arguments as {@link Constant}s. A terminal operator that takes a condition arrives as {@code
 * where} followed by the plain operator, and {@code iterator} arrives as {@code toList}. A
 * condition that was composed, by {@code and} and its kin, calls {@code test} on the lambda of each
 * part.
 */
@FunctionalInterface
public interface QueryProvider {
  /**
   * Runs a chain that ends in a terminal operator, such as {@code toList} or {@code count}.
   *
   * @return what that method of {@link Query} promises, boxed
   */
  @Nullable Object execute(Call terminal);

  /** Returns a query that this provider runs, starting from the given expression. */
  default <T extends @Nullable Object> Query<T> query(Expression expression) {
    return new Chain<>(this, expression);
  }
}
