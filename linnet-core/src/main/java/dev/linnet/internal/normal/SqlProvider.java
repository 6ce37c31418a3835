package dev.linnet.internal.normal;

import dev.linnet.expression.QueryProvider;

/** Marks the provider whose queries become SQL. */
public interface SqlProvider extends QueryProvider {
  /** The root of such a query. */
  interface Root {
    Class<?> type();

    /** Returns what identifies the database. */
    Object database();
  }

  /**
   * A table, free of any context, so that a plan can keep it.
   *
   * @param database identifies the database
   */
  record TableRef(Class<?> type, Object database) {}
}
