package dev.linnet.internal.dialect;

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
  // A trigger or a rule could give a row another key than its sequence does.
  private static final String ASCENDING =
      """
      SELECT a.attname FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
      JOIN pg_depend d ON d.refobjid = c.oid AND d.classid = 'pg_class'::regclass AND d.refclassid = d.classid
      JOIN pg_sequence s ON s.seqrelid = d.objid AND s.seqincrement > 0 AND NOT s.seqcycle
      JOIN pg_attribute a ON a.attrelid = c.oid AND a.attnum = d.refobjsubid
      LEFT JOIN pg_attrdef v ON v.adrelid = c.oid AND v.adnum = a.attnum
      WHERE n.nspname = ? AND c.relname = ? AND c.relkind = 'r' AND NOT c.relhasrules
      AND NOT EXISTS (SELECT FROM pg_trigger t WHERE t.tgrelid = c.oid AND NOT t.tgisinternal)
      AND (a.attidentity <> '' OR pg_get_expr(v.adbin, v.adrelid) = format('nextval(%L::regclass)', s.seqrelid::regclass))
      """;

  @Override
  public Constraints constraints(Connection connection, String schema, String table)
      throws SQLException {
    Constraints keys = super.constraints(connection, schema, table);
    return new Constraints(
        keys.unique(),
        keys.foreign(),
        query(connection, ASCENDING, row -> row.getString(1), schema, table));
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
