package dev.linnet.internal.dialect.postgres;

import dev.linnet.internal.dialect.KeyReader;
import dev.linnet.internal.dialect.SqlDialect;
import dev.linnet.internal.sql.TableName;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;

/** PostgreSQL's keys, of which JDBC's metadata does not tell all. */
final class PostgresKeys extends KeyReader {
  private static final String PARTS =
      """
      SELECT i.indexrelid, COALESCE(a.attname, ''), CASE WHEN a.attname IS NULL THEN pg_get_indexdef(i.indexrelid, k, FALSE) ELSE '' END,
        COALESCE(pg_get_expr(i.indpred, i.indrelid), ''), pg_get_indexdef(i.indexrelid) LIKE '% NULLS NOT DISTINCT%'
      FROM pg_index i JOIN pg_class c ON c.oid = i.indrelid JOIN pg_namespace n ON n.oid = c.relnamespace
      CROSS JOIN generate_series(1, i.indnkeyatts) k
      LEFT JOIN pg_attribute a ON a.attrelid = c.oid AND a.attnum = i.indkey[k - 1]
      WHERE n.nspname = ? AND c.relname = ? AND i.indisunique ORDER BY k
      """;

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
  public List<Part> parts(Connection connection, SqlDialect dialect, TableName table)
      throws SQLException {
    return query(
        connection,
        PARTS,
        table,
        row ->
            new Part(
                row.getString(1),
                row.getString(2),
                row.getString(3),
                row.getString(4),
                row.getBoolean(5)));
  }

  @Override
  public List<String> ascending(Connection connection, TableName table) throws SQLException {
    return query(connection, ASCENDING, table, row -> row.getString(1));
  }
}
