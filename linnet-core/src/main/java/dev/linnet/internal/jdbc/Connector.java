package dev.linnet.internal.jdbc;

import java.sql.Connection;
import java.sql.SQLException;

/** Where connections come from. */
@FunctionalInterface
public interface Connector {
  Connection open() throws SQLException;

  /**
   * Returns whether opening is cheap, so that a context should give its connection back between
   * operations.
   */
  default boolean isPooled() {
    return true;
  }

  default void close() throws SQLException {}
}
