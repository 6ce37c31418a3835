package dev.linnet.internal.dialect.postgres;

import dev.linnet.internal.dialect.Databases;
import dev.linnet.internal.dialect.Ddl;
import dev.linnet.internal.dialect.SqlDialect;
import dev.linnet.internal.dialect.TableSpec;
import dev.linnet.internal.sql.TableName;
import java.util.List;

/** PostgreSQL's DDL. */
final class PostgresDdl extends Ddl {
  private static final String STAMP = "SUBSTR(UUID_SEND(GEN_RANDOM_UUID()), 9)";

  PostgresDdl(SqlDialect dialect) {
    super(dialect);
  }

  @Override
  public Databases databases(String url) {
    return served(dialect, url, "postgres", "SELECT 1 FROM pg_database WHERE datname = ?", "");
  }

  @Override
  public String randomUuid() {
    return "GEN_RANDOM_UUID()";
  }

  @Override
  public String rowVersion() {
    return "BYTEA DEFAULT " + STAMP;
  }

  @Override
  public List<String> stamping(TableSpec table, String column, TableName trigger) {
    String body = "BEGIN NEW." + column + " := " + STAMP + "; RETURN NEW; END";
    return List.of(
        "CREATE OR REPLACE FUNCTION %s() RETURNS TRIGGER LANGUAGE plpgsql AS %s"
            .formatted(dialect.quote(trigger), dialect.literal(body)),
        "CREATE TRIGGER %s BEFORE UPDATE ON %s FOR EACH ROW EXECUTE FUNCTION %s()"
            .formatted(
                dialect.quote(trigger.name()),
                dialect.quote(table.name()),
                dialect.quote(trigger)));
  }

  @Override
  public String json() {
    return "JSONB";
  }

  @Override
  public String arrayOf(String item) {
    return item + "[]";
  }

  @Override
  public List<String> createEnum(TableName name, String labels) {
    return List.of("CREATE TYPE " + dialect.quote(name) + " AS ENUM " + labels);
  }

  @Override
  public String enumType(TableName name, String labels) {
    return dialect.quote(name);
  }
}
