package dev.linnet;

import java.sql.SQLException;

/**
 * The connection failed while a write was being committed. The database has all of it or none, and
 * only the database can tell which: look in a new context before you repeat it.
 */
public final class OutcomeUnknownException extends LinnetException {
  private static final long serialVersionUID = 1;

  /** Wraps the driver's exception. */
  public OutcomeUnknownException(SQLException cause) {
    super(
        "The outcome is unknown: the connection failed during the commit, so the database has all of the work or none. Check which in a new context before you repeat it. "
            + cause.getMessage(),
        cause);
  }
}
