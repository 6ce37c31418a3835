package dev.linnet.visualizer;

import dev.linnet.internal.session.Inspection;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs statements within the visualizer's limits. */
record Reader(Inspection inspection) {
  static final int ROWS = 200;
  static final int SECONDS = 10;
  private static final int LONGEST_CELL = 1000;

  /** Work on a connection. */
  interface Work<T> {
    T run(Connection connection) throws SQLException;
  }

  /**
   * Runs work in a transaction that is read-only where the database has such, and is always rolled
   * back.
   */
  <T> T readOnly(Work<T> work) throws SQLException {
    boolean sqlite = inspection.dialect().equals("SQLite");
    try (Connection connection = inspection.connect();
        Statement setting = connection.createStatement()) {
      boolean autoCommit = connection.getAutoCommit();
      connection.setAutoCommit(false);
      try {
        if (sqlite) setting.execute("PRAGMA query_only = ON");
        else if (inspection.dialect().matches("PostgreSQL|M.*"))
          setting.execute(
              inspection.dialect().startsWith("M")
                  ? "START TRANSACTION READ ONLY"
                  : "SET TRANSACTION READ ONLY");
        return work.run(connection);
      } finally {
        connection.rollback();
        connection.setAutoCommit(autoCommit);
        if (sqlite) setting.execute("PRAGMA query_only = OFF");
      }
    }
  }

  /**
   * @param bound what gives the parameters their values, if there are any
   */
  Map<String, Object> grid(Connection connection, String sql, Inspection.@Nullable Statement bound)
      throws SQLException {
    try (PreparedStatement statement = inspection.prepare(connection, sql);
        Inspection.Limit unused = inspection.limit(statement, SECONDS)) {
      statement.setMaxRows(ROWS + 1);
      if (bound != null) bound.bind(statement);
      long start = System.nanoTime();
      try (ResultSet result = statement.executeQuery()) {
        return read(result, start);
      }
    }
  }

  Map<String, Object> plan(Connection connection, String preamble, String sql) throws SQLException {
    if (!inspection.dialect().equals("SQL Server"))
      return grid(
          connection,
          preamble
              + (inspection.dialect().equals("SQLite") ? "EXPLAIN QUERY PLAN " : "EXPLAIN ")
              + sql,
          null);
    try (Statement statement = connection.createStatement()) {
      statement.execute("SET SHOWPLAN_ALL ON");
      try (ResultSet result = statement.executeQuery(sql)) {
        return read(result, System.nanoTime());
      } finally {
        statement.execute("SET SHOWPLAN_ALL OFF");
      }
    }
  }

  static String cut(String text) {
    return text.length() > LONGEST_CELL ? text.substring(0, LONGEST_CELL) + "…" : text;
  }

  private static Map<String, Object> read(ResultSet result, long start) throws SQLException {
    ResultSetMetaData meta = result.getMetaData();
    var columns = new ArrayList<String>();
    for (int i = 1; i <= meta.getColumnCount(); i++) columns.add(meta.getColumnLabel(i));
    var rows = new ArrayList<List<@Nullable String>>();
    while (rows.size() <= ROWS && result.next()) {
      var row = new ArrayList<@Nullable String>();
      for (int i = 1; i <= columns.size(); i++) {
        boolean binary = meta.getColumnTypeName(i).matches("(?i).*(blob|binary|bytea|image).*");
        Object value = binary ? result.getBytes(i) : result.getString(i);
        // A plan can be one long cell.
        row.add(
            value instanceof byte[] bytes
                ? cut("0x" + HexFormat.of().formatHex(bytes))
                : value == null
                    ? null
                    : columns.get(i - 1).equals("PLAN") ? value.toString() : cut(value.toString()));
      }
      rows.add(row);
    }
    return Map.of(
        "columns",
        columns,
        "rows",
        rows.subList(0, Math.min(ROWS, rows.size())),
        "capped",
        rows.size() > ROWS,
        "millis",
        (System.nanoTime() - start) / 1e6);
  }
}
