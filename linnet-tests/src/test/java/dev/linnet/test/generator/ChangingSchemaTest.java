package dev.linnet.test.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linnet.Database;
import dev.linnet.Dialect;
import dev.linnet.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A SQLite database that changes under its DBML and its classes, and holds what no type declares.
 */
class ChangingSchemaTest {
  @TempDir Path folder;

  private String url() {
    return "jdbc:sqlite:" + folder.resolve("shop.db");
  }

  private void execute(String sql) throws SQLException {
    try (Connection connection = DriverManager.getConnection(url());
        Statement statement = connection.createStatement()) {
      statement.executeUpdate(sql);
    }
  }

  private Path file() {
    return folder.resolve("shop.dbml");
  }

  private String extract(Object... options) throws IOException {
    Cli.ok(
        Stream.concat(Stream.of("extract", "--url", url(), "--out", file()), Stream.of(options))
            .toArray());
    return Files.readString(file());
  }

  @Test
  void keysWidthsAndVersionsFollowTheDatabase() throws Exception {
    execute(
        "CREATE TABLE t (id INT PRIMARY KEY, code TEXT NOT NULL, n INTEGER, version INT NOT NULL)");
    assertThat(extract()).contains("IsVersion").doesNotContain("Int64");
    Set<PosixFilePermission> own = PosixFilePermissions.fromString("rw-------");
    Files.setPosixFilePermissions(file(), own);
    execute(
        "DROP TABLE t; CREATE TABLE t (id INT, code TEXT PRIMARY KEY, n INTEGER, version INT); INSERT INTO t VALUES (1, 'a', 5000000000, NULL)");

    String merged = extract();
    assertThat(merged.lines().filter(line -> line.contains("IsPrimaryKey")))
        .singleElement()
        .asString()
        .contains("\"code\"");
    assertThat(merged).contains("Name=\"n\" Type=\"System.Int64\"").doesNotContain("IsVersion");
    assertThat(Files.getPosixFilePermissions(file())).isEqualTo(own);
  }

  @Test
  void aDeletedAssociationStaysOutAfterOneTableIsRead() throws Exception {
    execute(
        "CREATE TABLE artist (id INT PRIMARY KEY); CREATE TABLE album (id INT PRIMARY KEY, artist_id INT REFERENCES artist)");
    assertThat(extract()).contains("<Association");
    Files.writeString(file(), extract().replaceAll("<Association.*", ""));
    extract("--include", "album");
    assertThat(extract()).doesNotContain("<Association");
  }

  @Test
  void columnsWithoutATypeAreSearchedAndUpdated() throws Exception {
    execute(
        "CREATE TABLE doc (id INT PRIMARY KEY, name TEXT, mixed); INSERT INTO doc VALUES (1, 'a', 7), (2, 'a', 'x'); CREATE VIEW totals AS SELECT COUNT(*) n, SUM(id * 0.5) half FROM doc");
    var project = new Project(folder);
    project.generate("--url", url(), "--views");
    try (Database database = Database.of(url())) {
      String code =
          "db.doc().single(d -> d.getMixed().equals(\"7\")).setName(\"b\"); db.submitChanges(); return db.doc().count(d -> d.getName().equals(\"b\")) + db.totals().count(t -> t.getN() == 2 && t.getHalf() == 1.5);";
      assertThat(project.compile(code).apply(database)).isEqualTo(2L);
    }
  }

  @Test
  void anotherContextsClassesAreReplacedOnlyByForce() throws Exception {
    execute("CREATE TABLE artist (id INT PRIMARY KEY)");
    var project = new Project(folder);
    Cli.ok(
        "generate",
        "--url",
        url(),
        "--package",
        "p",
        "--context",
        "Old",
        "--out",
        project.sources());
    String own =
        project
            .text("Artist")
            .replaceFirst("import ", "import java.util.List; // ours\nimport ")
            .replace(
                "  // Your own code goes above",
                "List<String> none() { return List.of(); }\n  // Your own code goes above");
    Files.writeString(project.file("Artist"), own);
    assertThat(project.tryGenerate("--url", url()).err()).contains("p.Old", "--force");
    assertThat(project.text("Artist")).isEqualTo(own);

    project.generate("--url", url(), "--force");
    assertThat(project.texts()).containsOnlyKeys("p/Db.java", "p/Artist.java");
    assertThat(
            project
                .compile("return new Artist().none();")
                .apply(Database.builder(Dialect.SQLITE).build()))
        .isEqualTo(List.of());
    assertThat(project.tryGenerate("--url", url(), "--map", project.file("Artist")).err())
        .contains("a mapping file is XML");
  }
}
