package dev.linnet.internal.dialect;

import org.jspecify.annotations.Nullable;

/**
 * All that Linnet knows of some of a database's column types. A dialect lists its own before the
 * {@linkplain Schemas standard ones}, and the first that serves a column decides.
 */
public interface ColumnType {
  boolean serves(ColumnInfo column);

  /**
   * Returns how a column holds members of a class: how they are read, written, compared and
   * checked. Null if it cannot.
   */
  @Nullable Stored stored(Class<?> java, ColumnInfo column);

  /**
   * Returns the class that holds the most of a column's values, which the generator takes for a
   * type that it has no name for.
   */
  Class<?> javaType(ColumnInfo column);
}
