package dev.linnet.internal.dialect.sqlite;

import dev.linnet.internal.dialect.ColumnInfo;
import dev.linnet.internal.dialect.KeyReader;
import dev.linnet.internal.dialect.Schemas;
import dev.linnet.internal.dialect.Stored;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Kind;
import dev.linnet.internal.sql.Type;
import java.math.BigInteger;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** SQLite's catalog. Any column can hold anything, so declared types are only hints. */
final class SqliteSchemas extends Schemas {
  private static final Pattern SCALE = Pattern.compile("\\(\\s*\\d+\\s*(?:,\\s*(\\d+)\\s*)?\\)");

  @Override
  public List<String> names(Connection connection) throws SQLException {
    return query(
        connection,
        "SELECT name FROM pragma_database_list ORDER BY name <> 'temp', seq",
        row -> row.getString(1));
  }

  @Override
  public List<String> searchPath(Connection connection) throws SQLException {
    return names(connection);
  }

  @Override
  public List<String> tables(Connection connection, String schema) throws SQLException {
    return query(
        connection,
        "SELECT name FROM pragma_table_list WHERE schema = ? AND name NOT LIKE 'sqlite!_%' ESCAPE '!'",
        row -> row.getString(1),
        schema);
  }

  @Override
  public List<ColumnInfo> columns(Connection connection, String schema, String table)
      throws SQLException {
    return query(
        connection,
        "SELECT name, UPPER(type), \"notnull\" OR pk FROM pragma_table_xinfo(?, ?)",
        SqliteSchemas::column,
        table,
        schema);
  }

  @Override
  public KeyReader keys() {
    return new SqliteKeys();
  }

  /** SQLite stores no routines, but a connection can have functions. */
  @Override
  public String routinesQuery() {
    return "SELECT name, FALSE FROM pragma_function_list WHERE ? = 'main'";
  }

  private static ColumnInfo column(ResultSet row) throws SQLException {
    String type = row.getString(2);
    Kind kind = affinity(type);
    Matcher size = SCALE.matcher(type);
    int scale =
        kind == Kind.DECIMAL && size.find()
            ? Integer.parseInt(Objects.requireNonNullElse(size.group(1), "0"))
            : -1;
    return new ColumnInfo(row.getString(1), type, kind, scale, !row.getBoolean(3), "", false);
  }

  /** SQLite's own rules, in its order. */
  private static Kind affinity(String type) {
    if (type.contains("INT")) return Kind.LONG;
    if (type.matches(".*(CHAR|CLOB|TEXT).*")) return Kind.TEXT;
    if (type.isEmpty() || type.contains("BLOB")) return Kind.BYTES;
    return type.matches(".*(REAL|FLOA|DOUB).*") ? Kind.DOUBLE : Kind.DECIMAL;
  }

  @Override
  public Stored stored(Class<?> java, ColumnInfo column) {
    Type type = Type.of(java).nullable(column.nullable());
    Kind held = Objects.requireNonNull(column.kind());
    boolean numeric =
        held == Kind.LONG
            || held == Kind.DOUBLE
            || (held == Kind.DECIMAL && column.typeName().matches("(NUM|DEC).*"));
    if (java.isEnum() && numeric) return Stored.as(retype(type, Kind.INT));
    if (java == UUID.class && column.typeName().matches(".*(BLOB|BINARY).*"))
      return Stored.as(retype(type, Kind.BYTES));
    Stored plain = Stored.as(type);
    return switch (type.kind()) {
      // A column without a type does not compare its number with that number's text.
      case TEXT ->
          held == Kind.BYTES
              ? Stored.as(type.collation("")).through(Fn.CAST, null)
              : Stored.as(type.collation(""));
      case DATE -> plain.through(Fn.TO_DATE, null);
      case TIME -> plain.through(Fn.TO_TIME, null);
      case DATE_TIME, INSTANT -> plain.through(Sqlite.DATE_TIME, null);
      case FLOAT -> plain.through(Fn.TO_FLOAT, null);
      // Under any affinity but REAL, a whole double is stored as an integer, and would divide as
      // one.
      case DOUBLE -> Stored.as(type.raw(held != Kind.DOUBLE));
      case DECIMAL -> {
        int scale = java == BigInteger.class ? 0 : column.scale();
        Stored decimal = Stored.as(type.scale(scale)).digits(scale);
        yield held == Kind.TEXT || held == Kind.BYTES
            ? decimal.through(Sqlite.NUMBER, null)
            : decimal.sure(SqliteCodec::survives);
      }
      default -> plain;
    };
  }
}
