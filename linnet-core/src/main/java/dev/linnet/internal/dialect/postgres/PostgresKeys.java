package dev.linnet.internal.dialect.postgres;

import dev.linnet.internal.dialect.KeyReader;
import dev.linnet.internal.dialect.Schemas;
import dev.linnet.internal.dialect.SqlDialect;
import dev.linnet.internal.sql.TableName;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;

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

  // A partition's triggers count for its parents, and a function's body has those of the functions
  // that it names.
  private static final String TRIGGERS =
      """
    WITH RECURSIVE family(name, member) AS (
      SELECT c.relname, c.oid FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace WHERE n.nspname = ? AND c.relkind IN ('r', 'p', 'v', 'f')
      UNION SELECT name, inhrelid FROM family JOIN pg_inherits ON inhparent = member)
    SELECT name, CONCAT(CASE WHEN tgtype & 4 > 0 THEN 'INSERT ' END, CASE WHEN tgtype & 8 > 0 THEN 'DELETE ' END, CASE WHEN tgtype & 16 > 0 THEN 'UPDATE' END),
      CONCAT(p.prosrc, ';', (SELECT STRING_AGG(q.prosrc, ';') FROM pg_proc q WHERE q.pronamespace = p.pronamespace AND q.oid > 16383 AND STRPOS(p.prosrc, q.proname || '(') > 0))
    FROM family JOIN pg_trigger ON tgrelid = member AND NOT tgisinternal JOIN pg_proc p ON p.oid = tgfoid
    UNION
    SELECT name, CASE ev_type WHEN '1' THEN 'VIEW' WHEN '2' THEN 'UPDATE' WHEN '3' THEN 'INSERT' ELSE 'DELETE' END,
      CASE WHEN ev_type <> '1' THEN SUBSTRING(pg_get_ruledef(r.oid) FROM '\\sDO\\s.*') END
    FROM family JOIN pg_rewrite r ON ev_class = member
    """;
  // A rule with a condition that inserts instead forbids RETURNING.
  private static final String LAST_KEY =
      """
    SELECT COALESCE(pg_get_serial_sequence(c.oid::regclass::text, a.attname), SUBSTRING(pg_get_expr(adbin, adrelid) FROM '^nextval\\(''(.*)''::regclass\\)$'))::regclass::oid
    FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace JOIN pg_attribute a ON a.attrelid = c.oid
    LEFT JOIN pg_attrdef ON adrelid = c.oid AND adnum = a.attnum
    WHERE n.nspname = ? AND c.relname = ? AND a.attname = ?
      AND EXISTS (SELECT FROM pg_rewrite r WHERE ev_class = c.oid AND ev_type = '3' AND is_instead AND pg_get_ruledef(r.oid) !~ 'RETURNING')
    """;

  @Override
  public String triggersQuery(String schema) {
    return TRIGGERS;
  }

  @Override
  public List<String> computed(Connection connection, TableName table) throws SQLException {
    return List.copyOf(generated(connection, table).keySet());
  }

  @Override
  public String lastKey(Connection connection, TableName table, String column) throws SQLException {
    return Schemas.query(
            connection,
            LAST_KEY,
            row -> row.getLong(1),
            Objects.requireNonNull(table.schema()),
            table.name(),
            column)
        .stream()
        .filter(sequence -> sequence != 0)
        .map(sequence -> "SELECT CURRVAL(" + sequence + ")")
        .findFirst()
        .orElse("");
  }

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
