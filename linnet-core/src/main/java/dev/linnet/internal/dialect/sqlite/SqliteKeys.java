package dev.linnet.internal.dialect.sqlite;

import dev.linnet.internal.dialect.KeyReader;
import dev.linnet.internal.dialect.Schemas;
import dev.linnet.internal.dialect.SqlDialect;
import dev.linnet.internal.dialect.Trigger;
import dev.linnet.internal.sql.TableName;
import java.lang.ref.Reference;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** SQLite's keys. It has expressions and predicates only as the text that created them. */
final class SqliteKeys extends KeyReader {
  private static final Pattern EVENT =
      Pattern.compile("(?i)\\s(INSERT|UPDATE|DELETE)\\s+(ON|OF)\\b");

  private static final Pattern TOKEN =
      Pattern.compile(
          "--[^\\n]*|/\\*.*?\\*/|(?:'[^']*')+|(?:\"[^\"]*\")+|(?:`[^`]*`)+|\\[[^\\]]*]|[\\p{L}\\d_$]+|.",
          Pattern.DOTALL);

  // A key names its parent in any case, and without columns it means the primary key.
  private static final String REFERENCES =
      """
      SELECT f.id FK_NAME, c.schema FKTABLE_SCHEM, c.name FKTABLE_NAME, f."from" FKCOLUMN_NAME, p.schema PKTABLE_SCHEM, p.name PKTABLE_NAME,
        COALESCE(f."to", (SELECT name FROM pragma_table_info(p.name, ?1) WHERE pk = f.seq + 1)) PKCOLUMN_NAME,
        f.on_delete DELETE_RULE, f.on_update UPDATE_RULE
      FROM pragma_table_list c CROSS JOIN pragma_foreign_key_list(c.name, c.schema) f CROSS JOIN pragma_table_list(f."table") p
      WHERE c.schema = ?1 AND c.type = 'table' AND p.schema = ?1 AND %s = ?2 COLLATE NOCASE ORDER BY f.seq
      """;

  /**
   * The items between the first parentheses of some SQL, each as its tokens, and what follows them.
   */
  private record Listed(List<List<String>> items, String rest) {
    static Listed of(List<String> tokens) {
      var items = new ArrayList<List<String>>();
      int depth = 0;
      int start = 0;
      for (int i = 0; i < tokens.size(); i++) {
        String token = tokens.get(i);
        if (token.equals("(") && depth++ == 0) start = i + 1;
        boolean last = token.equals(")") && --depth == 0;
        if (last || (token.equals(",") && depth == 1)) {
          items.add(tokens.subList(start, i));
          start = i + 1;
        }
        if (last) break;
      }
      return new Listed(items, String.join("", tokens.subList(start, tokens.size())));
    }
  }

  @Override
  public boolean areEnforced(Connection connection) throws SQLException {
    return Schemas.query(connection, "PRAGMA foreign_keys", row -> row.getBoolean(1)).get(0);
  }

  @Override
  public List<Part> parts(Connection connection, SqlDialect dialect, TableName table)
      throws SQLException {
    String sql =
        "SELECT l.name a, i.name b, i.seqno, m.sql FROM pragma_index_list(?2, ?1) l, pragma_index_info(l.name, ?1) i LEFT JOIN "
            + master(table)
            + " m ON m.name = l.name WHERE l.\"unique\" ORDER BY i.seqno";
    return query(
        connection,
        sql,
        table,
        row -> {
          Listed index = Listed.of(tokens(text(row, "sql")));
          String column = text(row, "b");
          String expression =
              column.isEmpty() ? String.join("", index.items().get(row.getInt("seqno"))) : "";
          return new Part(
              text(row, "a"),
              column,
              expression.replaceFirst("(?i)\\b(ASC|DESC)\\s*$", ""),
              index.rest().strip().replaceFirst("(?i)^WHERE", ""),
              false);
        });
  }

  @Override
  public Map<String, String> generated(Connection connection, TableName table) throws SQLException {
    String sql =
        "SELECT c.name, c.cid, m.sql FROM pragma_table_xinfo(?2, ?1) c, "
            + master(table)
            + " m WHERE c.hidden > 1 AND m.name = ?2";
    var found = new HashMap<String, String>();
    for (Map.Entry<String, List<String>> column :
        query(
            connection,
            sql,
            table,
            row ->
                Map.entry(
                    row.getString(1),
                    Listed.of(tokens(row.getString(3))).items().get(row.getInt(2))))) {
      List<String> tokens = column.getValue();
      int as = 0;
      for (int depth = 0; depth > 0 || !tokens.get(as).equalsIgnoreCase("AS"); as++)
        depth += tokens.get(as).equals("(") ? 1 : tokens.get(as).equals(")") ? -1 : 0;
      found.put(
          column.getKey(),
          String.join("", Listed.of(tokens.subList(as, tokens.size())).items().get(0)));
    }
    return found;
  }

  @Override
  public List<Reference> references(Connection connection, TableName table, boolean to)
      throws SQLException {
    return query(
        connection, REFERENCES.formatted(to ? "f.\"table\"" : "c.name"), table, Reference::of);
  }

  private static String master(TableName table) {
    return '"' + String.valueOf(table.schema()).replace("\"", "\"\"") + "\".sqlite_master";
  }

  /** Splits SQL so that the pieces join up again, with a blank for each comment. */
  private static List<String> tokens(String sql) {
    return TOKEN
        .matcher(sql)
        .results()
        .map(MatchResult::group)
        .map(token -> token.startsWith("--") || token.startsWith("/*") ? " " : token)
        .toList();
  }

  @Override
  public String triggersQuery(String schema) {
    return "SELECT tbl_name, UPPER(type), IIF(type = 'view', '', sql) FROM \"%s\".sqlite_master WHERE type IN ('trigger', 'view')"
        .formatted(schema.replace("\"", "\"\""));
  }

  /** A trigger's event is only in its text. */
  @Override
  public List<Trigger> triggers(Connection connection, String schema) throws SQLException {
    return super.triggers(connection, schema).stream()
        .map(
            trigger -> {
              Matcher event = EVENT.matcher(trigger.body());
              return event.find()
                  ? new Trigger(
                      trigger.table(), event.group(1), trigger.body().substring(event.end()))
                  : trigger;
            })
        .toList();
  }

  @Override
  public List<String> computed(Connection connection, TableName table) throws SQLException {
    return query(
        connection,
        "SELECT name FROM pragma_table_xinfo(?2, ?1) WHERE hidden > 1",
        table,
        row -> row.getString(1));
  }
}
