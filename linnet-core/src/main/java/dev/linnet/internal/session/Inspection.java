package dev.linnet.internal.session;

import dev.linnet.Query;
import dev.linnet.internal.dialect.Command;
import dev.linnet.internal.read.Fetch;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A query's statements with the values that it had when it was looked at, and a way to its
 * database. It is for the visualizer.
 */
public final class Inspection {
  /** One statement. */
  public static final class Statement {
    private final Command command;
    private final @Nullable Object[] values;

    Statement(Command command, @Nullable Object[] values) {
      this.command = command;
      this.values = values;
    }

    public String sql() {
      return command.text();
    }

    /** Returns the Java value of each parameter. */
    public List<@Nullable Object> parameters() {
      return command.bindings().stream().map(binding -> values[binding.slot()]).toList();
    }

    public void bind(PreparedStatement statement) throws SQLException {
      for (int i = 0; i < command.bindings().size(); i++)
        command.bindings().get(i).setter().set(statement, i + 1, parameters().get(i));
    }
  }

  /** A time limit that is in force. */
  public interface Limit extends AutoCloseable {
    @Override
    void close() throws SQLException;
  }

  private final Engine engine;
  private final Object context;
  private final Fetch fetch;
  private final @Nullable Object[] values;

  Inspection(Session session, Fetch fetch, @Nullable Object[] values) {
    this.engine = session.engine;
    this.context = session.context;
    this.fetch = fetch;
    this.values = values;
  }

  /** Translates a query on the calling thread, and sends nothing. */
  public static Inspection of(Query<?> query) {
    if (!(query.provider() instanceof Queries queries))
      throw new IllegalArgumentException("This query runs in memory, and has no SQL");
    return queries.inspect(query);
  }

  /** Returns the name of the dialect, as in "SQL Server". */
  public String dialect() {
    return fetch.command().dialect().toString();
  }

  /** Opens a connection that no context uses. */
  public Connection connect() throws SQLException {
    engine.checkOpen();
    if (engine.connector == null)
      throw new SQLException(
          "This Database has a dialect but no connection of its own, so its SQL can only be shown.");
    return engine.connector.open();
  }

  /** Prepares SQL, which may call the functions that Linnet gives a connection. */
  public PreparedStatement prepare(Connection connection, String sql) throws SQLException {
    fetch.command().dialect().prepare(connection, sql);
    return connection.prepareStatement(sql);
  }

  /** Limits a statement's time until the result is closed. */
  public Limit limit(PreparedStatement statement, int seconds) throws SQLException {
    return fetch.command().dialect().limit(statement, seconds)::close;
  }

  /**
   * Returns the statements. Those for collections take the keys of their parents, so up to this
   * many of those are read. Without a connection they get no keys.
   */
  public List<Statement> statements(@Nullable Connection connection, int rows, int seconds) {
    var statements = new ArrayList<Statement>();
    var own = new Session(engine, context, connection, true);
    try {
      own.statements().setTimeout(Duration.ofSeconds(seconds));
      fetch.walk(
          own.queries.run(values.clone(), false),
          connection == null ? 0 : rows,
          (command, bound) -> statements.add(new Statement(command, bound)));
    } finally {
      own.close();
    }
    return statements;
  }
}
