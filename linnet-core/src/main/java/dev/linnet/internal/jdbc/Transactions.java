package dev.linnet.internal.jdbc;

import dev.linnet.DatabaseException;
import dev.linnet.Isolation;
import dev.linnet.OutcomeUnknownException;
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
  private @Nullable DatabaseException fatal;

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
    if (connections.inTransaction() && (Failures.endsTransaction(e) || !survives())) doom(e);
  }

  private boolean survives() {
    try {
      return connections.use(dialect::survives);
    } catch (DatabaseException unknown) {
      return false;
    }
  }

  /** A deadlock's victim loses its whole transaction, and the next statement starts a new one. */
  private void doom(DatabaseException cause) {
    if (fatal == null) fatal = cause;
    if (connections.isManaged()) connections.sources.rollbackOnly().run();
  }

  private <T extends @Nullable Object> T own(
      Connection connection, Isolation isolation, Supplier<T> work) throws SQLException {
    boolean autoCommit = connection.getAutoCommit();
    if (!autoCommit) connection.rollback();
    if (usualLevel.get() < 0) usualLevel.set(connection.getTransactionIsolation());
    int usual = usualLevel.get();
    int level = dialect.hasIsolationLevels() ? 1 << isolation.ordinal() : usual;
    failure = null;
    fatal = null;
    boolean ended = false;
    try {
      if (level != usual) connection.setTransactionIsolation(level);
      connection.setAutoCommit(false);
      connections.transacting(true);
      T result = work.get();
      checkAlive(connection);
      commit(connection);
      ended = true;
      return result;
    } finally {
      connections.transacting(false);
      restore(connection, ended, autoCommit, level == usual ? -1 : usual);
    }
  }

  private static void commit(Connection connection) throws SQLException {
    try {
      connection.commit();
    } catch (SQLException e) {
      if (Failures.leavesDoubt(e) || Failures.reason(e) == DatabaseException.Reason.QUERY_TIMEOUT)
        throw new OutcomeUnknownException(e);
      throw e;
    }
  }

  private <T extends @Nullable Object> T nested(Connection connection, Supplier<T> work)
      throws SQLException {
    Savepoint savepoint = savepoint(connection);
    try {
      T result = work.get();
      if (savepoint != null) dialect.release(connection, savepoint);
      return result;
    } catch (SQLException | RuntimeException | Error e) {
      try {
        if (savepoint == null) {
          connections.sources.rollbackOnly().run();
        } else {
          connection.rollback(savepoint);
          dialect.release(connection, savepoint);
        }
      } catch (SQLException lost) {
        doom(e instanceof DatabaseException own ? own : new DatabaseException(lost, null));
        e.addSuppressed(lost);
      }
      throw e;
    }
  }

  /** Returns null in a distributed transaction, where JDBC allows none. */
  private @Nullable Savepoint savepoint(Connection connection) throws SQLException {
    try {
      return connection.setSavepoint();
    } catch (SQLException e) {
      if (connections.isManaged()) return null;
      throw e;
    }
  }

  private void checkAlive(Connection connection) throws SQLException {
    if (fatal != null) {
      throw new DatabaseException(
          new SQLException(
              "The database rolled the transaction back after an error that was caught inside it. Run all of it again.",
              fatal.sqlState(),
              fatal),
          null,
          fatal.reason());
    }
    // PostgreSQL would turn the commit of a failed transaction into a rollback without a word; it
    // refuses this.
    if (failure != null) dialect.release(connection, connection.setSavepoint());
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
              System.Logger.Level.DEBUG,
              "A connection could not be reset after its transaction",
              e);
      connections.close();
    }
  }
}
