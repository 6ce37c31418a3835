package dev.linnet.test.stored;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linnet.DataContext;
import dev.linnet.Database;
import dev.linnet.MappingSource;
import dev.linnet.cli.Cli;
import dev.linnet.test.generator.Project;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What each release stored still opens. {@code -Dstored.write=N} writes format N's files; those of
 * a release never change.
 */
class StoredTest {
  private static final Path STORED = Path.of("src/test/stored").toAbsolutePath();

  @TempDir Path folder;

  private static List<String> urls(Path in) {
    return List.of("jdbc:h2:" + in.resolve("every"), "jdbc:sqlite:" + in.resolve("every.sqlite"));
  }

  private static List<String> members(Path in) {
    return List.of(
        "jdbc:h2:" + in.resolve("members"), "jdbc:sqlite:" + in.resolve("members.sqlite"));
  }

  @BeforeAll
  static void writeIfAsked(@TempDir Path sources) throws IOException {
    if (System.getProperty("stored.write") == null) return;
    Path into =
        Files.createDirectory(
            Files.createDirectories(STORED).resolve(System.getProperty("stored.write")));
    for (String url : urls(into)) {
      try (Database database = Database.of(url);
          var db = new DataContext(database)) {
        database.schema(Every.class).createTables();
        db.table(Every.class).insertAllOnSubmit(Every.rows());
        db.submitChanges();
      }
    }
    for (String url : members(into)) {
      try (Database database = Database.of(url);
          var db = new DataContext(database)) {
        database.schema(Holding.class).createTables();
        db.table(Holding.class).insertOnSubmit(new Holding());
        db.submitChanges();
      }
    }
    Cli.ok("extract", "--url", urls(into).get(0), "--out", into.resolve("every.dbml"));
    new Project(sources).generate(into.resolve("every.dbml"), "--map", into.resolve("every.map"));
  }

  static List<String> formats() throws IOException {
    try (Stream<Path> all = Files.list(STORED)) {
      return all.map(path -> path.getFileName().toString()).toList();
    }
  }

  private void copy(String format) throws IOException {
    try (Stream<Path> files = Files.list(STORED.resolve(format))) {
      for (Path file : files.toList()) Files.copy(file, folder.resolve(file.getFileName()));
    }
  }

  @ParameterizedTest
  @MethodSource("formats")
  void databasesAreReadSearchedAndUpdated(String format) throws IOException {
    copy(format);
    for (String url : urls(folder)) {
      try (Database database = Database.of(url);
          var db = new DataContext(database)) {
        List<Every> stored = db.table(Every.class).orderBy(e -> e.id).toList();
        assertThat(stored)
            .as(url)
            .usingRecursiveComparison()
            .withComparatorForType(BigDecimal::compareTo, BigDecimal.class)
            .ignoringFields("version")
            .isEqualTo(Every.rows());
        for (Every row : Every.rows())
          assertThat(db.table(Every.class).where(row.same()).select(e -> e.id).toList())
              .as(url)
              .containsExactly(row.id);
        stored.forEach(e -> e.text = "changed");
        db.submitChanges();
        assertThat(db.table(Every.class).count(e -> e.text.equals("changed"))).isEqualTo(3);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("formats")
  void dbmlGeneratesClassesThatTheMappingFileMaps(String format) throws Exception {
    copy(format);
    var project = new Project(folder);
    assertThat(project.generate(folder.resolve("every.dbml"), "--map", folder.resolve("new.map")))
        .doesNotContain("warning");
    Function<Database, Object> code =
        project.compile(
            "return db.every().where(e -> e.getId() == 2).toList().get(0).getMoment();");
    try (Database database =
        Database.builder(urls(folder).get(0))
            .mapping(MappingSource.xml(folder.resolve("every.map")))
            .build()) {
      assertThat(code.apply(database)).isEqualTo(Every.rows().get(2).moment);
    }
  }

  static List<String> formatsWithMembers() throws IOException {
    return formats().stream().filter(format -> !format.equals("1")).toList();
  }

  @ParameterizedTest
  @MethodSource("formatsWithMembers")
  void listsJsonEnumsAndEmbeddedRecordsAreReadSearchedAndWrittenAlike(String format)
      throws IOException {
    copy(format);
    var given = new Holding();
    for (String url : members(folder)) {
      try (Database database = Database.of(url);
          var db = new DataContext(database)) {
        Holding stored =
            db.table(Holding.class)
                .single(
                    h ->
                        h.times.equals(given.times)
                            && h.document.at().equals(given.document.at())
                            && h.place.equals(given.place)
                            && h.color == given.color);
        var copy = new Holding();
        copy.id = 1;
        db.table(Holding.class).insertOnSubmit(copy);
        db.submitChanges();
        assertThat(stored)
            .as(url)
            .usingRecursiveComparison()
            .withComparatorForType(BigDecimal::compareTo, BigDecimal.class)
            .isEqualTo(given);
        assertThat(
                db.executeQuery(
                    long.class,
                    "SELECT COUNT(*) FROM (SELECT DISTINCT \"color\", \"texts\", \"flags\", \"decimals\", \"bytes\", \"ids\", \"times\", \"instants\", \"spans\", \"document\" FROM \"holding\")"))
            .containsExactly(1L);
      }
    }
  }
}
