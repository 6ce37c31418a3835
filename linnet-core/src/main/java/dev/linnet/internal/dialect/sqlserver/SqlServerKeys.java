package dev.linnet.internal.dialect.sqlserver;

import dev.linnet.internal.dialect.KeyReader;
import dev.linnet.internal.sql.TableName;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;

/** What SQL Server's information schema does not tell. */
final class SqlServerKeys extends KeyReader {
  private static final String OF_TABLES =
      " JOIN sys.objects o ON o.object_id = x.%s JOIN sys.schemas s ON s.schema_id = o.schema_id WHERE s.name = ?";

  /** Its information schema does not have computed columns' SQL. */
  @Override
  public Map<String, String> generated(Connection connection, TableName table) {
    return Map.of();
  }

  @Override
  public String triggersQuery(String schema) {
    return "SELECT o.name, e.type_desc, m.definition FROM sys.triggers x JOIN sys.trigger_events e ON e.object_id = x.object_id LEFT JOIN sys.sql_modules m ON m.object_id = x.object_id"
        + OF_TABLES.formatted("parent_id")
        + " UNION ALL SELECT o.name, 'VIEW', '' FROM sys.views x"
        + OF_TABLES.formatted("object_id");
  }

  @Override
  public List<String> computed(Connection connection, TableName table) throws SQLException {
    return query(
        connection,
        "SELECT x.name FROM sys.columns x"
            + OF_TABLES.formatted("object_id")
            + " AND o.name = ? AND (x.is_computed = 1 OR x.system_type_id = 189 OR x.generated_always_type > 0)",
        table,
        row -> row.getString(1));
  }
}
