package dev.linnet.internal.generator.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.linnet.Dialect;
import dev.linnet.internal.dialect.known.Dialects;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * One database's catalog queries, which are in a resource with a heading for each. All give their
 * columns in one order.
 */
final class Queries {
  /** A row, as text: empty for null. */
  record Row(List<String> values) {
    String text(int index) {
      return values.get(index);
    }

    boolean flag(int index) {
      return text(index).matches("(?i)1|t|true");
    }
  }

  final Connection connection;
  final Dialect dialect;
  private final Duration timeout;
  private final Map<String, String> sections = new HashMap<>();

  Queries(Connection connection, Duration timeout) throws SQLException {
    this.connection = connection;
    this.timeout = timeout;
    this.dialect = Dialects.nameOf(connection);
    try (InputStream in =
        requireNonNull(
            Queries.class.getResourceAsStream(
                dialect.name().replace("MYSQL", "MARIADB").replace("_", "").toLowerCase(Locale.ROOT)
                    + ".sql"))) {
      for (String section : new String(in.readAllBytes(), UTF_8).split("(?m)^-- ", -1)) {
        if (!section.isEmpty())
          sections.put(
              section.lines().findFirst().orElseThrow(), section.substring(section.indexOf('\n')));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  boolean has(String name) {
    return sections.containsKey(name);
  }

  /**
   * Runs a query, each of whose parameters is the schema, or the view. One that the database lacks
   * has no rows.
   */
  List<Row> run(String name, String schema) throws SQLException {
    String sql = sections.get(name);
    return sql == null ? List.of() : ask(sql, sql.chars().filter(c -> c == '?').count(), schema);
  }

  List<Row> ask(String sql) throws SQLException {
    return ask(sql, 0, "");
  }

  private List<Row> ask(String sql, long parameters, String text) throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      statement.setQueryTimeout((int) timeout.toSeconds());
      for (int i = 1; i <= parameters; i++) statement.setString(i, text);
      return rows(statement.executeQuery());
    }
  }

  /** Reads a result, and closes it. */
  static List<Row> rows(ResultSet result) throws SQLException {
    try (result) {
      var rows = new ArrayList<Row>();
      int width = result.getMetaData().getColumnCount();
      while (result.next()) {
        var values = new ArrayList<String>();
        for (int i = 1; i <= width; i++) values.add(requireNonNullElse(result.getString(i), ""));
        rows.add(new Row(values));
      }
      return rows;
    }
  }

  static Map<String, List<Row>> by(int column, List<Row> rows) {
    return rows.stream()
        .collect(Collectors.groupingBy(row -> row.text(column), TreeMap::new, Collectors.toList()));
  }

  static List<String> column(List<Row> rows, int index) {
    return rows.stream().map(row -> row.text(index)).toList();
  }
}
