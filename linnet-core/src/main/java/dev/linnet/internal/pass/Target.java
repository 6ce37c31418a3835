package dev.linnet.internal.pass;

import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Op;
import dev.linnet.internal.sql.Type;
import org.jspecify.annotations.Nullable;

/** What the passes need to know of a database. */
public interface Target {
  /** Returns whether a derived table may refer to the rows outside it. */
  boolean hasLateral();

  /** Returns whether an aggregate may take a subquery, or mix inner and outer columns. */
  boolean aggregatesAnyValue();

  /** Returns how many derived tables one select may get, one in another, to name its values. */
  int mostNamings();

  /**
   * Returns the column of a range of numbers that must stand for {@link Source.Positions}; null if
   * a function gives those.
   */
  default @Nullable String rangeColumn() {
    return null;
  }

  /** Returns how often the SQL of an operation spells out one of its arguments. */
  int repeats(Op op, int argument);

  /**
   * Returns text in a form that can meet text of another collation.
   *
   * @param compared whether it is only compared, so that it may be null if the other's character
   *     set cannot hold it
   */
  default Expr yielding(Expr text, Type other, boolean compared) {
    return text;
  }

  /** Returns text in a form that patterns and text functions take. */
  default Expr searchable(Expr text) {
    return text;
  }

  /** Returns text in a form that equals only the very same text, whatever its collation. */
  default Expr verbatim(Expr text) {
    return text;
  }
}
