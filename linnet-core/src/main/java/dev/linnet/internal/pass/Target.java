package dev.linnet.internal.pass;

import dev.linnet.internal.sql.Op;

/** What the passes need to know of a database. */
public interface Target {
  /** Returns whether a derived table may refer to the rows outside it. */
  boolean hasLateral();

  /** Returns whether an aggregate may take a subquery, or mix inner and outer columns. */
  boolean aggregatesAnyValue();

  /** Returns how many derived tables one select may get, one in another, to name its values. */
  int mostNamings();

  /** Returns how often the SQL of an operation spells out one of its arguments. */
  int repeats(Op op, int argument);
}
