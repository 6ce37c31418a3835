package dev.linnet.internal.dialect;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;

/**
 * Where a connection keeps notes that a rollback takes back and a commit does not. JDBC does not
 * tell of either, so such a note is the only sure sign of how another's transaction went.
 */
public sealed interface Receipts {
  /** Notes a token under a name, in place of any before it, and returns what to ask for later. */
  String leave(Connection connection, String name, String token) throws SQLException;

  /** Returns whether a note is still the latest under its name. */
  boolean stands(Connection connection, String name, String note) throws SQLException;

  /**
   * Notes in a temporary table.
   *
   * @param create makes the table unless it is there, and commits nothing
   */
  record InTable(String table, String create) implements Receipts {
    public static final String COLUMNS = " (name VARCHAR(40) PRIMARY KEY, token VARCHAR(40))";

    @Override
    public String leave(Connection connection, String name, String token) throws SQLException {
      ready(connection);
      if (!write(connection, "UPDATE " + table + " SET token = ? WHERE name = ?", name, token))
        write(connection, "INSERT INTO " + table + " (token, name) VALUES (?, ?)", name, token);
      return token;
    }

    @Override
    public boolean stands(Connection connection, String name, String note) throws SQLException {
      // A rollback may have taken the table too.
      ready(connection);
      return Schemas.query(
              connection,
              "SELECT token FROM " + table + " WHERE name = ?",
              row -> row.getString(1),
              name)
          .contains(note);
    }

    /** SQL Server would drop a table that a prepared statement made when that statement ends. */
    private void ready(Connection connection) throws SQLException {
      try (Statement statement = connection.createStatement()) {
        statement.execute(create);
      }
    }

    private static boolean write(Connection connection, String sql, String name, String token)
        throws SQLException {
      try (PreparedStatement statement = connection.prepareStatement(sql)) {
        statement.setString(1, token);
        statement.setString(2, name);
        return statement.executeUpdate() > 0;
      }
    }
  }

  /**
   * Notes in PostgreSQL's settings, which follow transactions and need no privilege. Behind a
   * pooler the next transaction may get another session, which is asked for this one's fate.
   */
  record InSettings() implements Receipts {
    @Override
    public String leave(Connection connection, String name, String token) throws SQLException {
      String sql =
          "SELECT SET_CONFIG('linnet.' || ?, CONCAT_WS(' ', TXID_CURRENT(), PG_BACKEND_PID(), ?), FALSE)";
      return Schemas.query(connection, sql, row -> row.getString(1), name, token).get(0);
    }

    @Override
    public boolean stands(Connection connection, String name, String note) throws SQLException {
      String[] parts = note.split(" ", -1);
      String sql =
          """
          SELECT CASE WHEN CAST(PG_BACKEND_PID() AS TEXT) = ? THEN CURRENT_SETTING('linnet.' || ?, TRUE) = ?
          ELSE TXID_STATUS(CAST(? AS BIGINT)) IS DISTINCT FROM 'aborted' END
          """;
      return Schemas.query(
              connection, sql, row -> row.getBoolean(1), parts[1], name, note, parts[0])
          .get(0);
    }
  }
}
