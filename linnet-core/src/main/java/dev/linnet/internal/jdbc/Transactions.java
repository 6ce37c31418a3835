package dev.linnet.internal.jdbc;

import dev.linnet.DatabaseException;
import dev.linnet.Isolation;
import dev.linnet.LinnetException;
import dev.linnet.internal.dialect.SqlDialect;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs work so that all of it or none of it stays: in a transaction, or behind a savepoint if one
 * is open.
 */
public final class Transactions {
  private final Connections connections;
  private final SqlDialect dialect;
  // A source's own isolation level, which costs a round trip to ask for; -1 until known.
  private final AtomicInteger usualLevel;
  private @Nullable DatabaseException failure;
  private boolean doomed;

  public Transactions(Connections connections, SqlDialect dialect, AtomicInteger usualLevel) {
    this.connections = connections;
    this.dialect = dialect;
    this.usualLevel = connections.isCallersOwn() ? new AtomicInteger(-1) : usualLevel;
  }

  public <T extends @Nullable Object> T run(Isolation isolation, Supplier<T> work) {
    return connections.use(
        connection ->
            connections.inTransaction()
                ? nested(connection, work)
                : own(connection, isolation, work));
  }

  /** Notes a failed statement. Work that catches it and carries on must not commit what is left. */
  void failed(DatabaseException e) {
    failure = e;
    // A deadlock's victim loses its whole transaction, and the next statement starts a new one.
    doomed |= "40001".equals(e.sqlState());
  }

  private <T extends @Nullable Object> T own(
      Connection connection, Isolation isolation, Supplier<T> work) throws SQLException {
    boolean autoCommit = connection.getAutoCommit();
    if (!autoCommit) connection.rollback();
    if (usualLevel.get() < 0) usualLevel.set(connection.getTransactionIsolation());
    int usual = usualLevel.get();
    int level = dialect.hasIsolationLevels() ? 1 << isolation.ordinal() : usual;
    failure = null;
    doomed = false;
    boolean ended = false;
    try {
      if (level != usual) connection.setTransactionIsolation(level);
      connection.setAutoCommit(false);
      connections.transacting(true);
      T result = work.get();
      checkAlive(connection);
      connection.commit();
      ended = true;
      return result;
    } finally {
      connections.transacting(false);
      restore(connection, ended, autoCommit, level == usual ? -1 : usual);
    }
  }

  private <T extends @Nullable Object> T nested(Connection connection, Supplier<T> work)
      throws SQLException {
    Savepoint savepoint = connection.setSavepoint();
    try {
      T result = work.get();
      connection.releaseSavepoint(savepoint);
      return result;
    } catch (SQLException | RuntimeException | Error e) {
      try {
        connection.rollback(savepoint);
        connection.releaseSavepoint(savepoint);
      } catch (SQLException lost) {
        doomed = true;
        e.addSuppressed(lost);
      }
      throw e;
    }
  }

  private void checkAlive(Connection connection) throws SQLException {
    if (doomed)
      throw new LinnetException(
          "The database rolled the transaction back after an error that was caught inside it. Run all of it again.",
          failure);
    // PostgreSQL would turn the commit of a failed transaction into a rollback without a word; it
    // refuses this.
    if (failure != null) connection.releaseSavepoint(connection.setSavepoint());
  }

  private void restore(Connection connection, boolean ended, boolean autoCommit, int level) {
    try {
      // If the rollback fails, auto-commit must stay off: turning it on would commit.
      if (!ended) connection.rollback();
      connection.setAutoCommit(autoCommit);
      if (level >= 0) connection.setTransactionIsolation(level);
    } catch (SQLException e) {
      System.getLogger("dev.linnet")
          .log(
              System.Logger.Level.WARNING,
              "A connection could not be reset after its transaction",
              e);
      connections.close();
    }
  }
}
