package dev.linnet.internal.dialect.mariadb;

import dev.linnet.internal.dialect.ColumnInfo;
import dev.linnet.internal.dialect.KeyReader;
import dev.linnet.internal.dialect.Schemas;
import dev.linnet.internal.dialect.Stored;
import dev.linnet.internal.sql.Kind;
import dev.linnet.internal.sql.Op;
import dev.linnet.internal.sql.Type;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * MariaDB's catalog, read directly because JDBC's metadata has no collations. A schema is a
 * database.
 */
final class MariaDbSchemas extends Schemas {
  @Override
  public List<String> names(Connection connection) throws SQLException {
    return query(
        connection, "SELECT schema_name FROM information_schema.schemata", row -> row.getString(1));
  }

  @Override
  public List<String> searchPath(Connection connection) throws SQLException {
    return query(connection, "SELECT COALESCE(DATABASE(), '')", row -> row.getString(1));
  }

  @Override
  public List<String> tables(Connection connection, String schema) throws SQLException {
    return query(
        connection,
        "SELECT table_name FROM information_schema.tables WHERE table_schema = ?",
        row -> row.getString(1),
        schema);
  }

  @Override
  public List<ColumnInfo> columns(Connection connection, String schema, String table)
      throws SQLException {
    String sql =
        """
        SELECT column_name, data_type, column_type, COALESCE(numeric_scale, datetime_precision, -1), is_nullable, COALESCE(collation_name, ''), extra
        FROM information_schema.columns WHERE table_schema = ? AND table_name = ? ORDER BY ordinal_position
        """;
    return query(connection, sql, MariaDbSchemas::column, schema, table);
  }

  @Override
  public KeyReader keys() {
    return new MariaDbKeys();
  }

  private static ColumnInfo column(ResultSet row) throws SQLException {
    String type = row.getString(2);
    String name = row.getString(3).contains("unsigned") ? type + " unsigned" : type;
    return new ColumnInfo(
        row.getString(1),
        name,
        kind(type),
        row.getInt(4),
        row.getString(5).equals("YES"),
        row.getString(6),
        row.getString(7).contains("auto_increment"));
  }

  private static @Nullable Kind kind(String type) {
    return switch (type) {
      case "bit" -> Kind.BOOLEAN;
      case "tinyint", "smallint", "mediumint", "int", "year" -> Kind.INT;
      case "bigint" -> Kind.LONG;
      case "float", "double", "decimal", "date", "time", "uuid" ->
          Kind.valueOf(type.toUpperCase(Locale.ROOT));
      case "datetime", "timestamp" -> Kind.DATE_TIME;
      case "enum", "set", "json" -> Kind.TEXT;
      default ->
          type.endsWith("char") || type.endsWith("text")
              ? Kind.TEXT
              : type.endsWith("binary") || type.endsWith("blob") ? Kind.BYTES : null;
    };
  }

  @Override
  public @Nullable Stored stored(Class<?> java, ColumnInfo column) {
    Type type = Type.of(java).nullable(column.nullable());
    if (type.kind() == Kind.BOOLEAN && column.kind() == Kind.INT) return Stored.as(type);
    Stored stored = super.stored(java, column);
    if (stored == null || column.counted()) return stored == null ? null : stored.counting();
    // An ENUM sorts by its position, and a TIMESTAMP is shown in the session's zone.
    if (column.is("enum", "set")) return stored.through(new Op.Text("CONCAT({0})"), null);
    if (column.is("timestamp") && type.kind() == Kind.INSTANT) {
      return stored.through(
          "CONVERT_TZ({0}, @@session.time_zone, '+00:00')",
          "CONVERT_TZ({0}, '+00:00', @@session.time_zone)");
    }
    // FLOAT(7, 2) and DOUBLE(7, 2) round.
    return type.kind().isFloating() && column.scale() >= 0 ? stored.lossy() : stored;
  }
}
