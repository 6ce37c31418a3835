package dev.linnet.test.cost;

import dev.linnet.test.support.Server;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.sqlite.ProgressHandler;

/**
 * Counts the work that a database does on one connection: the rows that it reads, or on SQLite the
 * steps of its program.
 */
final class Meter {
  private final Server server;
  private final Connection connection;
  private long steps;

  Meter(Server server, Connection connection) throws SQLException {
    this.server = server;
    this.connection = connection;
    if (server == Server.SQLITE)
      ProgressHandler.setHandler(
          connection.unwrap(org.sqlite.SQLiteConnection.class),
          1,
          new ProgressHandler() {
            @Override
            protected int progress() {
              steps++;
              return 0;
            }
          });
  }

  /** Returns what any statement may take, whatever its result. */
  long allowance() {
    return server == Server.SQLITE ? 600 : 60;
  }

  /** Returns the work so far. On PostgreSQL it counts within a transaction. */
  long read() throws SQLException {
    return switch (server) {
      case H2 -> CountingH2.scanned();
      case SQLITE -> steps;
      case POSTGRES ->
          sum(
              "SELECT '', pg_stat_get_xact_tuples_returned(oid) FROM pg_class WHERE relnamespace = 'public'::regnamespace");
      default ->
          sum(
              "SHOW SESSION STATUS WHERE variable_name LIKE 'Handler_read%' OR variable_name = 'Handler_icp_attempts'");
    };
  }

  private long sum(String sql) throws SQLException {
    try (Statement statement = connection.createStatement();
        ResultSet rows = statement.executeQuery(sql)) {
      long sum = 0;
      while (rows.next()) sum += rows.getLong(2);
      return sum;
    }
  }
}
