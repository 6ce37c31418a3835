package dev.linnet.internal.dialect.sqlserver;

import static java.util.Objects.requireNonNullElse;

import dev.linnet.internal.dialect.ColumnInfo;
import dev.linnet.internal.dialect.KeyReader;
import dev.linnet.internal.dialect.Schemas;
import dev.linnet.internal.dialect.type.Opaque;
import dev.linnet.internal.sql.Kind;
import dev.linnet.internal.sql.Type;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * SQL Server's catalog. A type's collation here is the column's, followed by "/" and the type that
 * a parameter must have beside it, if that is not the usual one.
 */
final class SqlServerSchemas extends Schemas {
  private static final int DATETIMEOFFSET = -155;

  SqlServerSchemas() {
    super(
        new Opaque(
            "xml|sql_variant|hierarchyid", String.class, "CAST({0} AS NVARCHAR(MAX))", "{0}"),
        new Opaque("geometry|geography", byte[].class, "CAST({0} AS VARBINARY(MAX))", "{0}"),
        new SqlServerColumn());
  }

  static String columnType(Type type) {
    String both = requireNonNullElse(type.collation(), "");
    return both.contains("/")
            && (type.kind() == Kind.TEXT) == both.contains("/VARCHAR")
            && (type.kind() == Kind.TEXT || type.kind() == Kind.DATE_TIME)
        ? both.substring(both.indexOf('/') + 1)
        : "";
  }

  /** A name that is no plain word cannot be put in SQL; no built-in one is such. */
  static String collation(Type type) {
    String name = requireNonNullElse(type.collation(), "").replaceFirst("/.*", "");
    return name.matches("\\w+") ? name : SqlServer.EXACT;
  }

  @Override
  public List<String> searchPath(Connection connection) throws SQLException {
    return Stream.of(
            query(connection, "SELECT COALESCE(SCHEMA_NAME(), 'dbo')", row -> row.getString(1))
                .get(0),
            "dbo")
        .distinct()
        .toList();
  }

  @Override
  public List<ColumnInfo> columns(Connection connection, String schema, String table)
      throws SQLException {
    var collations = new HashMap<String, String>();
    String sql =
        "SELECT COLUMN_NAME, COALESCE(COLLATION_NAME, ''), CHARACTER_MAXIMUM_LENGTH FROM INFORMATION_SCHEMA.COLUMNS WHERE TABLE_SCHEMA = ? AND TABLE_NAME = ?";
    var unbounded = new HashSet<String>();
    query(
        connection,
        sql,
        row -> {
          collations.put(row.getString(1), row.getString(2));
          return row.getLong(3) < 0 && unbounded.add(row.getString(1));
        },
        schema,
        table);
    return super.columns(connection, schema, table).stream()
        .map(
            c -> {
              String type = c.typeName().replaceFirst("(\\(\\))? identity$", "");
              String narrow =
                  type.matches("(var)?char") && !unbounded.contains(c.name())
                      ? "/VARCHAR(8000)"
                      : "";
              return new ColumnInfo(
                  c.name(),
                  type,
                  c.kind(),
                  c.scale(),
                  c.nullable(),
                  collations.getOrDefault(c.name(), "") + narrow,
                  false,
                  c.details());
            })
        .toList();
  }

  @Override
  public KeyReader keys() {
    return new SqlServerKeys();
  }

  @Override
  public String routinesQuery() {
    return "SELECT ROUTINE_NAME, CASE WHEN ROUTINE_TYPE = 'PROCEDURE' THEN 1 ELSE 0 END FROM INFORMATION_SCHEMA.ROUTINES WHERE ROUTINE_SCHEMA = ?";
  }

  @Override
  public @Nullable Kind kind(int jdbcType, String typeName) {
    return jdbcType == DATETIMEOFFSET
        ? Kind.INSTANT
        : typeName.equals("uniqueidentifier")
            ? Kind.UUID
            : typeName.equals("xml") ? Kind.TEXT : super.kind(jdbcType, typeName);
  }
}
