package dev.linnet;

import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** The database or its driver reported an error. */
public final class DatabaseException extends LinnetException {
  private static final long serialVersionUID = 1;

  private final @Nullable String sql;
  private final @Nullable String sqlState;

  /**
   * Wraps a driver's exception.
   *
   * @param sql the statement that failed, if one did
   */
  public DatabaseException(SQLException cause, @Nullable String sql) {
    super(cause.getMessage() + (sql == null ? "" : "\nSQL: " + sql), cause);
    this.sql = sql;
    this.sqlState = cause.getSQLState();
  }

  /** Returns the statement that failed, or null if the failure was not a statement's. */
  public @Nullable String sql() {
    return sql;
  }

  /** Returns the SQLState, if the driver gave one. */
  public @Nullable String sqlState() {
    return sqlState;
  }
}
