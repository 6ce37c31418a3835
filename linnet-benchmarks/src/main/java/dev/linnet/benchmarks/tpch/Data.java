package dev.linnet.benchmarks.tpch;

import dev.linnet.benchmarks.Scratch;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;
import io.trino.tpch.TpchColumn;
import io.trino.tpch.TpchEntity;
import io.trino.tpch.TpchTable;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Creates and fills the tables, and reads the files that come with the generator. */
final class Data {
  private Data() {}

  static void load(Scratch scratch, double scale) throws SQLException {
    for (Class<?> type : Tables.ALL) {
      String table = type.getAnnotation(Entity.class).table();
      List<Field> fields =
          Stream.of(type.getDeclaredFields())
              .filter(f -> f.isAnnotationPresent(Column.class))
              .toList();
      String key =
          fields.stream()
              .filter(f -> f.getAnnotation(Column.class).primaryKey())
              .map(Data::name)
              .collect(Collectors.joining(", "));
      scratch.execute(
          fields.stream()
              .map(f -> name(f) + " " + sqlType(f.getType()) + " NOT NULL")
              .collect(
                  Collectors.joining(
                      ", ", "CREATE TABLE " + table + " (", ", PRIMARY KEY (" + key + "))")));
      scratch.insert(table, fields.size(), rows(TpchTable.getTable(table), scale).iterator());
    }
    for (String index :
        List.of(
            "lineitem (l_partkey, l_suppkey)",
            "lineitem (l_suppkey)",
            "orders (o_custkey)",
            "partsupp (ps_suppkey)")) scratch.execute("CREATE INDEX ON " + index);
    scratch.analyze();
  }

  /** Returns the lines of {@code q1.sql}, {@code q1.result} and so on, without comments. */
  static List<String> file(int query, String extension) throws IOException {
    try (InputStream in =
        Objects.requireNonNull(
            TpchTable.class.getResourceAsStream("queries/q" + query + "." + extension))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("--") && !line.isBlank())
          .toList();
    }
  }

  private static <E extends TpchEntity> Stream<Object[]> rows(TpchTable<E> table, double scale) {
    return StreamSupport.stream(table.createGenerator(scale, 1, 1).spliterator(), false)
        .map(row -> table.getColumns().stream().map(column -> value(column, row)).toArray());
  }

  private static <E extends TpchEntity> Object value(TpchColumn<E> column, E row) {
    return switch (column.getType().getBase()) {
      case IDENTIFIER -> Math.toIntExact(column.getIdentifier(row));
      case INTEGER -> column.getInteger(row);
      case DATE -> LocalDate.ofEpochDay(column.getDate(row));
      case DOUBLE -> BigDecimal.valueOf(Math.round(column.getDouble(row) * 100), 2);
      case VARCHAR -> column.getString(row);
    };
  }

  private static String name(Field field) {
    return field.getAnnotation(Column.class).name();
  }

  private static String sqlType(Class<?> type) {
    return type == int.class
        ? "int"
        : type == String.class
            ? "varchar(200)"
            : type == LocalDate.class ? "date" : "decimal(15, 2)";
  }
}
