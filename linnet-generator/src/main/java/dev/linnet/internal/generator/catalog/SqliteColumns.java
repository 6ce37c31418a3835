package dev.linnet.internal.generator.catalog;

import static java.util.stream.Collectors.joining;

import dev.linnet.internal.generator.names.Types;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What SQLite's catalog does not say of a column: its expression, and what it holds. */
final class SqliteColumns {
  private static final int SAMPLE = 100_000;
  private static final String WIDE =
      "IIF(MAX(%s NOT BETWEEN -2147483648 AND 2147483647), 'bigint', '')";
  private static final String UNTYPED =
      "CASE COUNT(%1$s) WHEN 0 THEN '' WHEN SUM(TYPEOF(%1$s) = 'integer') THEN 'bigint' WHEN SUM(TYPEOF(%1$s) IN ('integer', 'real')) THEN 'double'"
          + " WHEN SUM(TYPEOF(%1$s) = 'blob') THEN 'blob' WHEN SUM(TYPEOF(%1$s) = 'text') THEN 'text' ELSE '' END";
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s)--[^\\n]*|/\\*.*?\\*/|'(?:[^']|'')*+'|\"(?:[^\"]|\"\")*+\"|`[^`]*`|\\[[^\\]]*]|[\\p{L}\\d_$]+|\\S");

  private SqliteColumns() {}

  /** Completes columns whose expression is, so far, their table's whole definition. */
  static List<Found.Column> complete(
      Connection connection, String table, List<Found.Column> columns) throws SQLException {
    Map<String, String> sampled =
        sampled(
            connection,
            table,
            columns.stream().filter(c -> c.type().matches("(?i)int|integer|")).toList());

    return columns.stream()
        .map(
            c ->
                new Found.Column(
                    c.name(),
                    c.type(),
                    sampled.getOrDefault(c.name(), base(c.type())),
                    c.nullable(),
                    c.initial(),
                    c.identity(),
                    expression(c.expression(), c.name()),
                    ""))
        .toList();
  }

  /**
   * Every floating-point number is a double, and SQLite's rules give any name with INT or CHAR in
   * it a meaning.
   */
  private static String base(String type) {
    if (type.matches("(?i).*(REAL|FLOA|DOUB).*")) return "double";
    return Types.dotNet(type) != null
        ? ""
        : type.matches("(?i).*INT.*")
            ? "bigint"
            : type.matches("(?i).*(CHAR|CLOB|TEXT).*") ? "text" : "";
  }

  /**
   * INTEGER has 64 bits but mostly stands for an int, and a view's computed column has no type. The
   * first rows tell.
   */
  private static Map<String, String> sampled(
      Connection connection, String table, List<Found.Column> columns) throws SQLException {
    if (columns.isEmpty()) return Map.of();
    String tests =
        columns.stream()
            .map(c -> (c.type().isEmpty() ? UNTYPED : WIDE).formatted(quoted(c.name())))
            .collect(joining(", "));
    try (Statement statement = connection.createStatement()) {
      Queries.Row row =
          Queries.rows(
                  statement.executeQuery(
                      "SELECT "
                          + tests
                          + " FROM (SELECT * FROM "
                          + quoted(table)
                          + " LIMIT "
                          + SAMPLE
                          + ")"))
              .get(0);
      return IntStream.range(0, columns.size())
          .boxed()
          .collect(Collectors.toMap(i -> columns.get(i).name(), row::text));
    }
  }

  private static String quoted(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  /**
   * Finds what is in the parentheses after AS, in the part of a CREATE TABLE that starts with a
   * column's name.
   */
  private static String expression(String definition, String column) {
    int depth = 0;
    int start = -1;
    boolean own = false;
    String last = "";
    for (Matcher token = TOKEN.matcher(definition); token.find(); ) {
      String text = token.group();
      if (text.startsWith("--") || text.startsWith("/*")) continue;
      if (depth == 1 && last.matches("[(,]"))
        own =
            text.replaceAll("^[\"`\\[']|[\"`\\]']$", "")
                .replace("\"\"", "\"")
                .equalsIgnoreCase(column);
      if (text.equals("(") && ++depth == 2 && own && last.equalsIgnoreCase("AS"))
        start = token.end();
      if (text.equals(")") && --depth == 1 && start >= 0)
        return definition.substring(start, token.start()).strip();
      last = text;
    }
    return "";
  }
}
