package dev.linnet.internal.dialect;

import dev.linnet.internal.dialect.type.Labels;
import dev.linnet.internal.reflect.Classes;
import dev.linnet.internal.sql.Kind;
import dev.linnet.internal.sql.Type;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A result of SQL that Linnet did not write, with each value as its column's own type suggests.
 *
 * @param tables for each column, the table that it comes from; empty where the driver does not say
 */
public record RawRows(List<String> names, List<String> tables, List<@Nullable Object[]> rows) {
  /** Returns a result of one value. */
  public static RawRows of(String name, @Nullable Object value) {
    return new RawRows(List.of(name), List.of(""), Collections.singletonList(new Object[] {value}));
  }

  /** Reads the remaining rows, and leaves the result open. */
  public static RawRows read(SqlDialect dialect, ResultSet result) throws SQLException {
    ResultSetMetaData meta = result.getMetaData();
    List<ColumnInfo> columns = dialect.schemas().columns(meta);
    var tables = new ArrayList<String>();
    for (int i = 1; i <= columns.size(); i++)
      tables.add(Objects.requireNonNullElse(meta.getTableName(i), ""));
    var getters = new ArrayList<Getter>();
    for (ColumnInfo column : columns)
      getters.add(
          meta.getColumnType(getters.size() + 1) == Types.ARRAY
              ? (row, i) -> array(dialect, row, i)
              : getter(dialect, column));
    var rows = new ArrayList<@Nullable Object[]>();
    while (result.next()) {
      @Nullable Object[] row = new Object[getters.size()];
      for (int i = 0; i < row.length; i++) row[i] = getters.get(i).get(result, i + 1);
      rows.add(row);
    }
    return new RawRows(columns.stream().map(ColumnInfo::name).toList(), tables, rows);
  }

  /** A native array, which is a list or its own text, as the member asks. */
  public record Items(String text, List<?> values) {
    @Override
    public String toString() {
      return text;
    }
  }

  private static @Nullable Object array(SqlDialect dialect, ResultSet row, int index)
      throws SQLException {
    String text = row.getString(index);
    if (text == null) return null;
    try (ResultSet items = row.getArray(index).getResultSet()) {
      return new Items(text, read(dialect, items).rows().stream().map(item -> item[1]).toList());
    }
  }

  private static Getter getter(SqlDialect dialect, ColumnInfo column) {
    if (!column.is("refcursor")) return dialect.codec().natural(column);
    return (row, i) -> {
      try (ResultSet cursor = (ResultSet) row.getObject(i)) {
        return cursor == null ? null : read(dialect, cursor);
      }
    };
  }

  /**
   * Returns a value as a stored type.
   *
   * @throws IllegalArgumentException if it is of another sort; ArithmeticException if it does not
   *     fit
   */
  public static Object as(Class<?> wanted, Object value) {
    Class<?> type = Classes.box(wanted);
    if (type.isInstance(value)) return value;
    if (type.isEnum() && value instanceof String label) {
      for (String name : Labels.of(type, List.of(label)).keySet()) {
        if (!name.equals(label)) return as(type, name);
      }
    }
    Type stored =
        type.isEnum() && value instanceof Number ? Type.of(type, Kind.INT) : Type.of(type);
    if (type == UUID.class)
      stored = Type.of(type, value instanceof byte[] ? Kind.BYTES : Kind.TEXT);
    UnaryOperator<Object> convert = Conversions.toJava(stored);
    Object plain = as(stored.kind(), value);
    return convert == null ? plain : convert.apply(plain);
  }

  private static Object as(Kind kind, Object value) {
    if (kind.java().isInstance(value)) return value;
    if (kind == Kind.TEXT && !(value instanceof byte[])) return value.toString();
    if (kind.isTemporal()) {
      LocalDateTime time = TimeText.parse(value instanceof Temporal t ? TimeText.format(t) : value);
      return kind == Kind.DATE
          ? time.toLocalDate()
          : kind == Kind.TIME
              ? time.toLocalTime()
              : kind == Kind.INSTANT ? time.toInstant(ZoneOffset.UTC) : time;
    }
    if (kind.isFloating() && value instanceof Number n) return Conversions.toKind(n, kind);
    BigDecimal number =
        value instanceof Boolean b
            ? BigDecimal.valueOf(b ? 1 : 0)
            : new BigDecimal(value.toString());
    return switch (kind) {
      case BOOLEAN -> number.signum() != 0;
      case INT -> number.intValueExact();
      case LONG -> number.longValueExact();
      case DECIMAL -> number;
      default -> throw new IllegalArgumentException("it is a " + value.getClass().getSimpleName());
    };
  }
}
