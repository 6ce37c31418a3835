package dev.linnet.internal.dialect;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * A table's unique keys and foreign keys, by column name. They decide the order of writes.
 *
 * @param ascending the columns in which each new row is sure to get a greater value, where the
 *     dialect needs to know
 */
public record Constraints(
    List<List<String>> unique, List<Foreign> foreign, List<String> ascending) {
  public static final Constraints NONE = new Constraints(List.of(), List.of(), List.of());

  /** A foreign key. Empty parent columns stand for the parent's primary key. */
  public record Foreign(List<String> columns, String parent, List<String> parentColumns) {}

  /**
   * Gathers rows of (constraint, column) and of (constraint, column, parent, parent column), each
   * in key order.
   */
  static Constraints of(List<List<String>> uniqueRows, List<List<String>> foreignRows) {
    return new Constraints(
        byName(uniqueRows).stream().map(rows -> part(rows, 1)).toList(),
        byName(foreignRows).stream()
            .map(
                rows ->
                    new Foreign(
                        part(rows, 1),
                        rows.get(0).get(2),
                        part(rows, 3).contains("") ? List.of() : part(rows, 3)))
            .toList(),
        List.of());
  }

  /** Reads these columns of all rows as text, empty for null, and closes them. */
  static List<List<String>> rows(ResultSet rows, String... columns) throws SQLException {
    try (rows) {
      var all = new ArrayList<List<String>>();
      while (rows.next()) all.add(row(rows, columns));
      return all;
    }
  }

  static List<String> row(ResultSet row, String... columns) throws SQLException {
    var values = new ArrayList<String>();
    for (String column : columns) values.add(Objects.requireNonNullElse(row.getString(column), ""));
    return values;
  }

  private static Collection<List<List<String>>> byName(List<List<String>> rows) {
    return rows.stream()
        .collect(Collectors.groupingBy(row -> row.get(0), LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private static List<String> part(List<List<String>> rows, int index) {
    return rows.stream().map(row -> row.get(index)).toList();
  }
}
