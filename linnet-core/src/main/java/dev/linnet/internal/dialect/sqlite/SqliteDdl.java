package dev.linnet.internal.dialect.sqlite;

import dev.linnet.MappingException;
import dev.linnet.internal.dialect.Databases;
import dev.linnet.internal.dialect.Ddl;
import dev.linnet.internal.dialect.SqlDialect;
import dev.linnet.internal.dialect.TableSpec;
import dev.linnet.internal.sql.TableName;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** SQLite's DDL. */
final class SqliteDdl extends Ddl {
  SqliteDdl(SqlDialect dialect) {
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
  public List<String> createSchema(String schema) {
    throw new MappingException(
        "SQLite has no schemas, so " + schema + " cannot be created. Map the table without one.",
        null);
  }

  @Override
  public boolean altersTables() {
    return false;
  }

  /** The name is all that tells other tools, and the generator, that the text is a date. */
  @Override
  public boolean isOwn(String name, boolean sized) {
    return name.equals("datetime") || super.isOwn(name, sized);
  }

  /** A sole key of exactly this type is the row's number. */
  @Override
  public String identity(String type) {
    return "INTEGER";
  }

  @Override
  public String randomUuid() {
    return "(LOWER(PRINTF('%s-%s-4%s-a%s-%s', HEX(RANDOMBLOB(4)), HEX(RANDOMBLOB(2)), SUBSTR(HEX(RANDOMBLOB(2)), 2), SUBSTR(HEX(RANDOMBLOB(2)), 2), HEX(RANDOMBLOB(6)))))";
  }

  @Override
  public String rowVersion() {
    return "BLOB DEFAULT (RANDOMBLOB(8))";
  }

  /** The condition ends the recursion on a connection that has recursive triggers. */
  @Override
  public List<String> stamping(TableSpec table, String column, TableName trigger) {
    return List.of(
        "CREATE TRIGGER %1$s AFTER UPDATE ON %2$s WHEN NEW.%3$s IS OLD.%3$s BEGIN UPDATE %2$s SET %3$s = RANDOMBLOB(8) WHERE _rowid_ = NEW._rowid_; END"
            .formatted(dialect.quote(trigger), dialect.quote(table.name()), column));
  }

  @Override
  public String bigInteger() {
    return "TEXT";
  }
}
