package dev.linnet.internal.jdbc;

import dev.linnet.DatabaseException;
import dev.linnet.LinnetException;
import java.sql.Connection;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** One context's connection: the caller's own, or one that is held while something needs it. */
public final class Connections {
  /** Work on a connection. */
  @FunctionalInterface
  public interface Work<T extends @Nullable Object> {
    T run(Connection connection) throws SQLException;
  }

  private final @Nullable Connector connector;
  private final boolean callersOwn;
  private @Nullable Connection held;
  private int users;
  private boolean transacting;

  public Connections(@Nullable Connector connector, @Nullable Connection callersOwn) {
    this.connector = connector;
    this.callersOwn = callersOwn != null;
    this.held = callersOwn;
  }

  public boolean isOffline() {
    return connector == null && !callersOwn;
  }

  public boolean isCallersOwn() {
    return callersOwn;
  }

  /** Returns a second holder on the same source, or null if all work must share this connection. */
  @Nullable Connections another() {
    return callersOwn || transacting ? null : new Connections(connector, null);
  }

  /** Returns whether a transaction is open, whoever opened it. */
  public boolean inTransaction() {
    return transacting || (callersOwn && !use(Connection::getAutoCommit));
  }

  void transacting(boolean value) {
    transacting = value;
  }

  public <T extends @Nullable Object> T use(Work<T> work) {
    Connection connection = acquire();
    try {
      return work.run(connection);
    } catch (SQLException e) {
      throw new DatabaseException(e, null);
    } finally {
      release();
    }
  }

  public Connection acquire() {
    if (held == null) {
      if (connector == null)
        throw new LinnetException(
            "This Database has a dialect but no connection: build it from a URL or a DataSource to run SQL.");
      try {
        held = connector.open();
      } catch (SQLException e) {
        throw new DatabaseException(e, null);
      }
    }
    users++;
    return held;
  }

  public void release() {
    if (--users == 0 && connector != null && connector.isPooled()) close();
  }

  /**
   * Gives the connection back. A failure to do so cannot undo what was done, so it is only logged.
   */
  public void close() {
    if (callersOwn || held == null) return;
    try (Connection connection = held) {
      held = null;
      if (!connection.getAutoCommit()) connection.rollback();
    } catch (SQLException e) {
      System.getLogger("dev.linnet")
          .log(System.Logger.Level.WARNING, "A connection could not be closed", e);
    }
  }
}
