package dev.linnet.internal.dialect.postgres;

import dev.linnet.internal.dialect.ColumnInfo;
import dev.linnet.internal.dialect.KeyReader;
import dev.linnet.internal.dialect.Schemas;
import dev.linnet.internal.dialect.Stored;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Kind;
import dev.linnet.internal.sql.Op;
import dev.linnet.internal.sql.Type;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** PostgreSQL's catalog and its types. */
final class PostgresSchemas extends Schemas {
  @Override
  public KeyReader keys() {
    return new PostgresKeys();
  }

  @Override
  public List<String> searchPath(Connection connection) throws SQLException {
    return query(connection, "SELECT UNNEST(CURRENT_SCHEMAS(TRUE))", row -> row.getString(1))
        .stream()
        .filter(name -> !name.equals("pg_catalog"))
        .toList();
  }

  @Override
  public @Nullable Stored stored(Class<?> java, ColumnInfo column) {
    Type type = Type.of(java).nullable(column.nullable());
    if (column.is("interval") && java == Duration.class) {
      return Stored.as(type)
          .through(
              "CAST(EXTRACT(EPOCH FROM {0}) * 1000000 AS BIGINT) * 1000",
              "{0} / 1000 * INTERVAL '1 microsecond'")
          .digits(column.scale());
    }
    if (column.is("money") && java == BigDecimal.class)
      return Stored.as(type.scale(2)).through(Fn.CAST, new Op.Text("CAST({0} AS MONEY)")).digits(2);
    if (type.kind() != Kind.TEXT || column.is("text", "varchar", "bpchar", "name"))
      return super.stored(java, column);
    if (column.is("citext")) return Stored.as(type.collation("citext"));
    if (column.kind() != null && column.kind() != Kind.TEXT) return super.stored(java, column);
    // Enums, json, xml, inet and the like all have a text form. The driver quotes a name only
    // with its schema.
    String name =
        column.typeName().startsWith("\"")
            ? column.typeName()
            : '"' + column.typeName().replace("\"", "\"\"") + '"';
    Stored text =
        Stored.as(type.collation("")).through(Fn.CAST, new Op.Text("CAST({0} AS " + name + ")"));
    return java.isEnum() ? text : text.lossy();
  }
}
