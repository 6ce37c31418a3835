package dev.linnet;

import dev.linnet.internal.jdbc.Failures;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** The database or its driver reported an error. */
public final class DatabaseException extends LinnetException {
  private static final long serialVersionUID = 1;

  /** What went wrong, in the same terms on every database. Later releases may tell more apart. */
  public enum Reason {
    /** The database rolled the transaction back, for a deadlock or a serialization failure. */
    TRANSACTION_ROLLBACK(
        "The transaction lost to another, in a deadlock or a serialization failure. Run all of it again. "),
    /** A lock was not free in time. */
    LOCK_TIMEOUT(
        "Lock timeout: another transaction holds what this one needs. Try again, or keep transactions shorter. "),
    /** A statement ran past its time, or was cancelled. */
    QUERY_TIMEOUT(
        "Query timeout: the statement was cancelled. Raise queryTimeout, or make it cheaper. "),
    /** The pool, or the server, had no connection to spare. */
    POOL_EXHAUSTED(
        "The connection pool is exhausted. Close streams and end transactions sooner, or allow more connections. "),
    /** The connection broke, or none could be made. */
    CONNECTION_LOST("The connection to the database failed. "),
    /** Anything else, such as a violated constraint; see {@link DatabaseException#sqlState}. */
    OTHER("");

    private final String advice;

    Reason(String advice) {
      this.advice = advice;
    }
  }

  private final @Nullable String sql;
  private final @Nullable String sqlState;
  private final Reason reason;

  /**
   * Wraps a driver's exception.
   *
   * @param sql the statement that failed, if one did
   */
  public DatabaseException(SQLException cause, @Nullable String sql) {
    this(cause, sql, Failures.reason(cause));
  }

  /** Wraps a driver's exception whose reason the caller knows. */
  public DatabaseException(SQLException cause, @Nullable String sql, Reason reason) {
    super(reason.advice + cause.getMessage() + (sql == null ? "" : "\nSQL: " + sql), cause);
    this.sql = sql;
    this.sqlState = cause.getSQLState();
    this.reason = reason;
  }

  /** Returns what went wrong. */
  public Reason reason() {
    return reason;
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
