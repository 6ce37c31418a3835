package dev.linnet;

import dev.linnet.internal.query.Chain;
import dev.linnet.internal.query.Operator;
import org.jspecify.annotations.Nullable;

/** A query that has just been sorted, and so can take further keys. */
public interface OrderedQuery<T extends @Nullable Object> extends Query<T> {
  /** Breaks ties by another key, with null first. */
  default <K extends @Nullable Comparable<? super K>> OrderedQuery<T> thenBy(
      Selector<? super T, K> key) {
    return Chain.then(this, Operator.THEN_BY, key);
  }

  /** Breaks ties by another key, from the greatest down, with null last. */
  default <K extends @Nullable Comparable<? super K>> OrderedQuery<T> thenByDescending(
      Selector<? super T, K> key) {
    return Chain.then(this, Operator.THEN_BY_DESCENDING, key);
  }
}
