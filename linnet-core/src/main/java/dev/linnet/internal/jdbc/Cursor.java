package dev.linnet.internal.jdbc;

import dev.linnet.DatabaseException;
import dev.linnet.LinnetException;
import dev.linnet.internal.dialect.Command;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An open result that is fetched as it is read. */
public final class Cursor implements AutoCloseable {

  private final Statements statements;
  private final Command command;
  private final Connections connections;
  private final boolean dedicated;
  private @Nullable PreparedStatement statement;
  private @Nullable ResultSet rows;
  private final long start;
  private List<@Nullable Object> parameters = List.of();
  private long count;
  private @Nullable DatabaseException failure;
  private boolean closed;

  Cursor(
      Statements statements,
      Connections connections,
      boolean dedicated,
      boolean mayUseReplica,
      Command command,
      @Nullable Object[] values) {
    this.statements = statements;
    this.command = command;
    this.connections = connections;
    this.dedicated = dedicated;
    Connection connection = connections.acquire(mayUseReplica);
    start = statements.started();
    try {
      // PostgreSQL fetches piece by piece only inside a transaction.
      if (dedicated) connection.setAutoCommit(false);
      statement = statements.prepare(connection, command, null);
      statement.setFetchSize(command.dialect().fetchSize(connection, dedicated));
      statements.bind(statement, command, values);
      parameters = statements.bound();
      rows = statements.timed(statement, command, PreparedStatement::executeQuery);
    } catch (SQLException e) {
      throw failed(e);
    } finally {
      if (rows == null) close();
    }
  }

  /** Reads from the rows. */
  public <T> List<T> read(Reading<List<T>> reading) {
    if (closed)
      throw new LinnetException(
          "This stream's cursor was closed, by close() or with its context, before it was read to the end.");
    try {
      List<T> read = reading.read(Objects.requireNonNull(rows));
      count += read.size();
      return read;
    } catch (SQLException e) {
      throw failed(e);
    }
  }

  /** Code that reads rows. */
  @FunctionalInterface
  public interface Reading<T> {
    T read(ResultSet rows) throws SQLException;
  }

  @Override
  public void close() {
    if (closed) return;
    closed = true;
    try (PreparedStatement unused = statement) {
      if (rows != null) rows.close();
    } catch (SQLException e) {
      throw failed(e);
    } finally {
      connections.release();
      if (dedicated) connections.close();
      statements.report(command, start, count, parameters, failure);
    }
  }

  private DatabaseException failed(SQLException cause) {
    failure = statements.failed(cause, command);
    return failure;
  }
}
