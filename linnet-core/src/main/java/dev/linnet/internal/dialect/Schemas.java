package dev.linnet.internal.dialect;

import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Kind;
import dev.linnet.internal.sql.Type;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the catalog through JDBC's metadata, and decides how a Java type fits a column. */
public class Schemas {
  /** Returns the names of all schemas. */
  public List<String> names(Connection connection) throws SQLException {
    return KeyReader.all(
        connection.getMetaData().getSchemas(), row -> row.getString("TABLE_SCHEM"));
  }

  /** Returns the schemas in which an unqualified name is looked for, in order. */
  public List<String> searchPath(Connection connection) throws SQLException {
    // Not getSchema, which some wrappers of a connection lack.
    return query(connection, "SELECT CURRENT_SCHEMA", row -> row.getString(1));
  }

  /** Returns the tables and views of a schema. */
  public List<String> tables(Connection connection, String schema) throws SQLException {
    DatabaseMetaData meta = connection.getMetaData();
    var names = new ArrayList<String>();
    try (ResultSet rows = meta.getTables(null, literal(meta, schema), "%", null)) {
      while (rows.next()) {
        String type = String.valueOf(rows.getString("TABLE_TYPE"));
        if (type.contains("TABLE") || type.contains("VIEW"))
          names.add(rows.getString("TABLE_NAME"));
      }
    }
    return names;
  }

  public List<ColumnInfo> columns(Connection connection, String schema, String table)
      throws SQLException {
    DatabaseMetaData meta = connection.getMetaData();
    var columns = new ArrayList<ColumnInfo>();
    try (ResultSet rows = meta.getColumns(null, literal(meta, schema), literal(meta, table), "%")) {
      while (rows.next()) {
        String typeName = rows.getString("TYPE_NAME");
        int digits = rows.getInt("DECIMAL_DIGITS");
        int scale =
            rows.wasNull() || rows.getInt("COLUMN_SIZE") == 0 || typeName.equals("DECFLOAT")
                ? -1
                : digits;
        boolean nullable = rows.getInt("NULLABLE") != DatabaseMetaData.columnNoNulls;
        columns.add(
            new ColumnInfo(
                rows.getString("COLUMN_NAME"),
                typeName,
                kind(
                    rows.getInt(
                        rows.getInt("DATA_TYPE") == Types.DISTINCT
                            ? "SOURCE_DATA_TYPE"
                            : "DATA_TYPE"),
                    typeName),
                scale,
                nullable,
                "",
                false));
      }
    }
    return columns;
  }

  /** Describes the columns of a result. */
  public final List<ColumnInfo> columns(ResultSetMetaData meta) throws SQLException {
    var columns = new ArrayList<ColumnInfo>();
    for (int i = 1; i <= meta.getColumnCount(); i++) {
      String type = String.valueOf(meta.getColumnTypeName(i));
      Kind kind = kind(meta.getColumnType(i), type);
      columns.add(
          new ColumnInfo(
              meta.getColumnLabel(i),
              type,
              kind,
              kind == Kind.DECIMAL && meta.getScale(i) > 0 ? meta.getScale(i) : -1,
              true,
              "",
              false));
    }
    return columns;
  }

  /** Returns the routines of a schema, each with whether it is a procedure. */
  public Map<String, Boolean> routines(Connection connection, String schema) throws SQLException {
    var routines = new LinkedHashMap<String, Boolean>();
    query(
            connection,
            routinesQuery(),
            row -> Map.entry(row.getString(1), row.getBoolean(2)),
            schema)
        .forEach(e -> routines.put(e.getKey(), e.getValue()));
    return routines;
  }

  public String routinesQuery() {
    return "SELECT routine_name, routine_type = 'PROCEDURE' FROM information_schema.routines WHERE routine_schema = ?";
  }

  public KeyReader keys() {
    return new KeyReader();
  }

  /** Returns how a column holds a Java type, or null if it cannot. */
  public @Nullable Stored stored(Class<?> java, ColumnInfo column) {
    Type wanted = Type.of(java).nullable(column.nullable());
    Kind kind = wanted.kind();
    Kind held = column.kind();
    if (held == null) return null;
    if (java.isEnum() && held.isNumber()) return number(wanted.as(java), Kind.INT, column);
    if (held == Kind.TEXT && (kind == Kind.TEXT || kind == Kind.UUID)) {
      Type text = retype(wanted, held).collation(column.collation());
      boolean padded = column.isPadded();
      return padded && text.java() == Character.class
          ? Stored.as(text).through(Fn.PAD_CHAR, null)
          : Stored.as(text.raw(padded && java == String.class));
    }
    if (kind.isNumber() && held.isNumber()) return number(wanted, kind, column);
    if (kind == held
        || (kind == Kind.UUID && held == Kind.BYTES)
        || (kind == Kind.INSTANT && held == Kind.DATE_TIME)) {
      return Stored.as(retype(wanted, held)).digits(held.isTemporal() ? column.scale() : -1);
    }
    if (kind == Kind.BOOLEAN && held.isNumber())
      return Stored.as(wanted).through("{0} <> 0", "CAST({0} AS INTEGER)");
    if (kind == Kind.DATE && held == Kind.DATE_TIME)
      return Stored.as(wanted).through(Fn.TO_DATE, null);
    return kind == Kind.DATE_TIME && held == Kind.DATE
        ? Stored.as(wanted).through(Fn.CAST, null).lossy()
        : null;
  }

  private static @Nullable Stored number(Type java, Kind kind, ColumnInfo column) {
    Kind held = Objects.requireNonNull(column.kind());
    Type type = retype(java, kind);
    if (kind.isFloating()) {
      return kind == held
          ? Stored.as(type)
          : Stored.as(type).through(kind == Kind.FLOAT ? Fn.TO_FLOAT : Fn.CAST, null).lossy();
    }
    if (held.isFloating())
      return kind == Kind.DECIMAL ? Stored.as(type).through(Fn.CAST, null).lossy() : null;
    int scale = held.isWhole() ? 0 : column.scale();
    if (type.java() == BigDecimal.class)
      return Stored.as(type.scale(scale).raw(held != kind)).digits(scale);
    if (scale > 0) return null;
    boolean fullWidth =
        kind == held
            && column.is(
                "INTEGER",
                "INT",
                "int4",
                "serial",
                "BIGINT",
                "int8",
                "bigserial",
                "NUMERIC",
                "DECIMAL");
    return Stored.as(type.raw(!fullWidth));
  }

  public static Type retype(Type type, Kind kind) {
    return Type.of(type.java(), kind).nullable(type.nullable());
  }

  /** Returns the kind of a catalog type, or null if it has none. */
  public @Nullable Kind kind(int jdbcType, String typeName) {
    if (typeName.equalsIgnoreCase("uuid")) return Kind.UUID;
    return switch (jdbcType) {
      case Types.BIT, Types.BOOLEAN -> Kind.BOOLEAN;
      case Types.TINYINT, Types.SMALLINT, Types.INTEGER -> Kind.INT;
      case Types.BIGINT -> Kind.LONG;
      case Types.REAL -> Kind.FLOAT;
      case Types.FLOAT, Types.DOUBLE -> typeName.equals("REAL") ? Kind.FLOAT : Kind.DOUBLE;
      case Types.NUMERIC, Types.DECIMAL -> Kind.DECIMAL;
      case Types.CHAR,
          Types.VARCHAR,
          Types.LONGVARCHAR,
          Types.NCHAR,
          Types.NVARCHAR,
          Types.LONGNVARCHAR,
          Types.CLOB,
          Types.NCLOB ->
          Kind.TEXT;
      case Types.BINARY, Types.VARBINARY, Types.LONGVARBINARY, Types.BLOB -> Kind.BYTES;
      case Types.DATE -> Kind.DATE;
      case Types.TIME -> Kind.TIME;
      case Types.TIMESTAMP -> typeName.equals("timestamptz") ? Kind.INSTANT : Kind.DATE_TIME;
      case Types.TIMESTAMP_WITH_TIMEZONE -> Kind.INSTANT;
      default -> null;
    };
  }

  /** Reads one row. */
  public interface RowReader<T> {
    T read(ResultSet row) throws SQLException;
  }

  public static <T> List<T> query(
      Connection connection, String sql, RowReader<T> reader, String... arguments)
      throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      for (int i = 0; i < arguments.length; i++) statement.setString(i + 1, arguments[i]);
      return KeyReader.all(statement.executeQuery(), reader);
    }
  }

  private static String literal(DatabaseMetaData meta, String name) throws SQLException {
    String escape = meta.getSearchStringEscape();
    return name.replace(escape, escape + escape)
        .replace("_", escape + "_")
        .replace("%", escape + "%");
  }
}
