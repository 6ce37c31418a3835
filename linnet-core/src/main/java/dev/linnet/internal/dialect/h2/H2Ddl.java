package dev.linnet.internal.dialect.h2;

import dev.linnet.LinnetException;
import dev.linnet.internal.dialect.Databases;
import dev.linnet.internal.dialect.Ddl;
import dev.linnet.internal.dialect.SqlDialect;
import dev.linnet.internal.dialect.TableSpec;
import dev.linnet.internal.sql.TableName;
import java.nio.file.Path;
import java.util.List;

/** H2's DDL. */
final class H2Ddl extends Ddl {
  H2Ddl(SqlDialect dialect) {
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
  public String computed(String type, String expression) {
    return type + " GENERATED ALWAYS AS (" + expression + ")";
  }

  @Override
  public String randomUuid() {
    return "RANDOM_UUID()";
  }

  @Override
  public String rowVersion() {
    return "BINARY(8) DEFAULT SECURE_RAND(8) ON UPDATE SECURE_RAND(8)";
  }

  @Override
  public String json() {
    return "JSON";
  }

  @Override
  public String enumType(TableName name, String labels) {
    return "ENUM" + labels;
  }
}
