package dev.linnet.internal.dialect;

import static java.util.stream.Collectors.joining;

import dev.linnet.LinnetException;
import dev.linnet.MappingException;
import dev.linnet.internal.sql.Kind;
import dev.linnet.internal.sql.TableName;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Each database's DDL. */
final class Ddls {
  private static final Pattern SERVER = Pattern.compile("(jdbc:[^/]*//[^/?]*/)([^?]+)(\\?.*)?");

  private Ddls() {}

  static final class ForH2 extends Ddl {
    ForH2(SqlDialect dialect) {
      super(dialect);
    }

    @Override
    public List<String> undo(List<TableSpec> created) {
      return created.stream()
          .map(table -> "DROP TABLE IF EXISTS " + dialect.quote(table.name()) + " CASCADE")
          .toList();
    }

    @Override
    public Databases databases(String url) {
      String place = url.replaceFirst("^jdbc:h2:(file:)?", "").replaceFirst(";.*", "");
      if (place.startsWith("mem:")) return new Databases.InMemory();
      if (place.matches("\\w{2,}:.*"))
        throw new LinnetException(
            "Only an H2 database in a file or in memory can be created or deleted. Use createTables.");
      String path =
          place.startsWith("~") ? System.getProperty("user.home") + place.substring(1) : place;
      return new Databases.Stored(List.of(Path.of(path + ".mv.db"), Path.of(path + ".trace.db")));
    }

    @Override
    String computed(String type, String expression) {
      return type + " GENERATED ALWAYS AS (" + expression + ")";
    }

    @Override
    String randomUuid() {
      return "RANDOM_UUID()";
    }

    @Override
    String rowVersion() {
      return "BINARY(8) DEFAULT SECURE_RAND(8) ON UPDATE SECURE_RAND(8)";
    }
  }

  static final class ForSqlite extends Ddl {
    ForSqlite(SqlDialect dialect) {
      super(dialect);
    }

    @Override
    public Databases databases(String url) {
      if (url.matches(".*(vfs=memdb|mode=memory|:memory:).*")) return new Databases.InMemory();
      String path = url.replaceFirst("^jdbc:sqlite:(file:)?", "").replaceFirst("\\?.*", "");
      return new Databases.Stored(
          Stream.of("", "-wal", "-shm", "-journal").map(end -> Path.of(path + end)).toList());
    }

    @Override
    List<String> createSchema(String schema) {
      throw new MappingException(
          "SQLite has no schemas, so " + schema + " cannot be created. Map the table without one.",
          null);
    }

    @Override
    boolean altersTables() {
      return false;
    }

    /** The name is all that tells other tools, and the generator, that the text is a date. */
    @Override
    boolean isOwn(String name, boolean sized) {
      return name.equals("datetime") || super.isOwn(name, sized);
    }

    /** A sole key of exactly this type is the row's number. */
    @Override
    String identity(String type) {
      return "INTEGER";
    }

    @Override
    String randomUuid() {
      return "(LOWER(PRINTF('%s-%s-4%s-a%s-%s', HEX(RANDOMBLOB(4)), HEX(RANDOMBLOB(2)), SUBSTR(HEX(RANDOMBLOB(2)), 2), SUBSTR(HEX(RANDOMBLOB(2)), 2), HEX(RANDOMBLOB(6)))))";
    }

    @Override
    String rowVersion() {
      return "BLOB DEFAULT (RANDOMBLOB(8))";
    }

    /** The condition ends the recursion on a connection that has recursive triggers. */
    @Override
    List<String> stamping(TableSpec table, String column, TableName trigger) {
      return List.of(
          "CREATE TRIGGER %1$s AFTER UPDATE ON %2$s WHEN NEW.%3$s IS OLD.%3$s BEGIN UPDATE %2$s SET %3$s = RANDOMBLOB(8) WHERE _rowid_ = NEW._rowid_; END"
              .formatted(dialect.quote(trigger), dialect.quote(table.name()), column));
    }

    @Override
    String bigInteger() {
      return "TEXT";
    }
  }

  static final class ForPostgres extends Ddl {
    private static final String STAMP = "SUBSTR(UUID_SEND(GEN_RANDOM_UUID()), 9)";

    ForPostgres(SqlDialect dialect) {
      super(dialect);
    }

    @Override
    public Databases databases(String url) {
      return served(dialect, url, "postgres", "SELECT 1 FROM pg_database WHERE datname = ?", "");
    }

    @Override
    String randomUuid() {
      return "GEN_RANDOM_UUID()";
    }

    @Override
    String rowVersion() {
      return "BYTEA DEFAULT " + STAMP;
    }

    @Override
    List<String> stamping(TableSpec table, String column, TableName trigger) {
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
  }

  static final class ForMariaDb extends Ddl {

    private static final String STAMP = "UNHEX(LEFT(SHA2(UUID(), 256), 16))";

    private final MariaDb flavour;

    ForMariaDb(MariaDb dialect) {
      super(dialect);
      this.flavour = dialect;
    }

    @Override
    public List<String> undo(List<TableSpec> created) {
      // MySQL drops tables that refer to each other if one statement names them all.
      if (flavour.mysql && !created.isEmpty())
        return List.of(
            created.stream()
                .map(table -> dialect.quote(table.name()))
                .collect(joining(", ", "DROP TABLE IF EXISTS ", "")));
      return created.stream()
          .map(
              table ->
                  "SET STATEMENT foreign_key_checks = 0 FOR DROP TABLE IF EXISTS "
                      + dialect.quote(table.name()))
          .toList();
    }

    @Override
    public Databases databases(String url) {
      return served(
          dialect,
          url,
          "",
          "SELECT 1 FROM information_schema.schemata WHERE schema_name = ?",
          tableOptions());
    }

    @Override
    String tableOptions() {
      return " CHARACTER SET utf8mb4 COLLATE " + flavour.exact;
    }

    @Override
    String identity(String type) {
      return type + " AUTO_INCREMENT";
    }

    @Override
    String randomUuid() {
      return "(UUID())";
    }

    @Override
    String rowVersion() {
      return "BINARY(8) DEFAULT (" + STAMP + ")";
    }

    @Override
    List<String> stamping(TableSpec table, String column, TableName trigger) {
      return List.of(
          "CREATE TRIGGER %s BEFORE UPDATE ON %s FOR EACH ROW SET NEW.%s = %s"
              .formatted(dialect.quote(trigger), dialect.quote(table.name()), column, STAMP));
    }

    @Override
    String type(Kind kind, boolean indexed) {
      return switch (kind) {
        case BOOLEAN, INT -> kind.name();
        case LONG -> "BIGINT";
        case TEXT -> indexed ? "VARCHAR(255)" : "LONGTEXT";
        case BYTES -> indexed ? "VARBINARY(255)" : "LONGBLOB";
        case UUID -> "CHAR(36)";
        default -> super.type(kind, indexed);
      };
    }
  }

  private static Databases served(
      SqlDialect dialect, String url, String other, String exists, String options) {
    Matcher parts = SERVER.matcher(url);
    if (!parts.matches())
      throw new LinnetException(
          "The JDBC URL names no database. Write it as jdbc:...://host/name.");
    String name = java.net.URLDecoder.decode(parts.group(2), StandardCharsets.UTF_8);
    String outside = parts.group(1) + other + Objects.requireNonNullElse(parts.group(3), "");
    return new Databases.Served(
        outside,
        name,
        exists,
        "CREATE DATABASE " + dialect.quote(name) + options,
        "DROP DATABASE IF EXISTS " + dialect.quote(name));
  }
}
