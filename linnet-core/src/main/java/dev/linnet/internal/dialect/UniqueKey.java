package dev.linnet.internal.dialect;

import java.util.List;

/**
 * A unique index, without the columns that it only includes.
 *
 * @param parts the SQL of each part of its key; empty if they are plain columns
 * @param predicate the SQL that a row must pass to be in it, or empty
 * @param columns the columns that its key is made from
 * @param reads those, and the columns of the predicate
 * @param nullsCollide whether null is a value like any other
 */
public record UniqueKey(
    List<String> parts,
    String predicate,
    List<String> columns,
    List<String> reads,
    boolean nullsCollide) {
  /** Returns whether the values of its columns are all that it takes to know a row's entry. */
  public boolean isPlain() {
    return parts.isEmpty() && predicate.isEmpty();
  }
}
