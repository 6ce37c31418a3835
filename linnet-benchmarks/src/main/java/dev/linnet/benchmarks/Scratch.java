package dev.linnet.benchmarks;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A new, empty database with a pool, dropped when it is closed. */
public final class Scratch implements AutoCloseable {
  private final String name = "linnet_" + UUID.randomUUID().toString().replace("-", "");
  private final @Nullable String server;
  public final HikariDataSource pool = new HikariDataSource();

  /**
   * Creates it in H2's memory for {@code h2}, or for {@code postgres} on the server that
   * LINNET_TEST_POSTGRES names.
   */
  public Scratch(String kind) {
    server =
        kind.equals("h2")
            ? null
            : Objects.requireNonNull(
                System.getenv("LINNET_TEST_POSTGRES"), "Set LINNET_TEST_POSTGRES to a JDBC URL");
    if (server != null) onServer(server, "CREATE DATABASE " + name);
    // H2 would otherwise hand back the last result of a statement without running it.
    pool.setJdbcUrl(
        server == null
            ? "jdbc:h2:mem:" + name + ";OPTIMIZE_REUSE_RESULTS=FALSE"
            : server.replaceFirst("(//[^/?]+)(/[^?]*)?", "$1/" + name));
    pool.setMaximumPoolSize(4);
  }

  /** Returns the kinds that can be created here. */
  public static List<String> kinds() {
    return System.getenv().getOrDefault("LINNET_TEST_POSTGRES", "").isEmpty()
        ? List.of("h2")
        : List.of("h2", "postgres");
  }

  public void execute(String sql) throws SQLException {
    try (Connection connection = pool.getConnection();
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  /** Inserts rows, each a value for every column. */
  public void insert(String table, int columns, Iterator<Object[]> rows) throws SQLException {
    try (Connection connection = pool.getConnection();
        PreparedStatement insert =
            connection.prepareStatement(
                "INSERT INTO " + table + " VALUES (?" + ", ?".repeat(columns - 1) + ")")) {
      connection.setAutoCommit(false);
      int count = 0;
      while (rows.hasNext()) {
        Object[] row = rows.next();
        for (int i = 0; i < columns; i++) insert.setObject(i + 1, row[i]);
        insert.addBatch();
        if (++count % 5000 == 0) insert.executeBatch();
      }
      insert.executeBatch();
      connection.commit();
    }
  }

  /** Brings the planner's statistics up to date. */
  public void analyze() throws SQLException {
    execute(server == null ? "ANALYZE" : "VACUUM ANALYZE");
  }

  @Override
  public void close() {
    pool.close();
    if (server != null) onServer(server, "DROP DATABASE " + name + " WITH (FORCE)");
  }

  private static void onServer(String url, String sql) {
    try (Connection connection = DriverManager.getConnection(url);
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }
}
