package dev.linnet.test.loading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linnet.DataContext;
import dev.linnet.Database;
import dev.linnet.EntityRef;
import dev.linnet.mapping.Association;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;
import dev.linnet.test.support.Jvm;
import dev.linnet.test.support.Server;
import dev.linnet.test.support.WriteSuite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("long")
class StreamTest extends WriteSuite {
  @Entity(table = "big")
  static class Big {
    @Column(primaryKey = true)
    int id;

    @Column String text;
    @Column int digitId;

    @Association(thisKey = "digitId", foreignKey = true)
    final EntityRef<Digit> digit = new EntityRef<>();
  }

  @Entity(table = "digit")
  static class Digit {
    @Column(primaryKey = true)
    int id;
  }

  /** Reads it all, touching an association now and then. */
  public static void main(String[] arguments) throws IOException {
    try (Database database = Database.of(Files.readString(Path.of(arguments[0])));
        var db = new DataContext(database)) {
      System.out.print(
          db.table(Big.class).untracked().stream()
              .mapToLong(
                  row -> row.text.length() + (row.id % 100_000 == 7 ? row.digit.get().id : 0))
              .sum());
    }
  }

  @Test
  void aMillionRowsInASmallHeap(@TempDir Path folder) throws Exception {
    // H2's memory cannot be shared with another JVM.
    String url =
        server == Server.H2 ? "jdbc:h2:" + folder.resolve("big") + ";CACHE_SIZE=4096" : scratch.url;
    try (Database direct = Database.of(url);
        var db = new DataContext(direct)) {
      Stream.of(
              "CREATE TABLE digit (id int PRIMARY KEY)",
              "INSERT INTO digit VALUES (0), (1), (2), (3), (4), (5), (6), (7), (8), (9)",
              "CREATE TABLE big (id int, text varchar(100), digit_id int)",
              "INSERT INTO big SELECT a.id + 10 * b.id + 100 * c.id + 1000 * d.id + 10000 * e.id + 100000 * f.id, '"
                  + "x".repeat(80)
                  + "', a.id FROM digit a, digit b, digit c, digit d, digit e, digit f")
          .forEach(db::executeCommand);
    }
    Path file = Files.writeString(folder.resolve("url"), url);
    assertThat(
            Jvm.run(
                "-Xmx64m",
                "-cp",
                System.getProperty("java.class.path"),
                StreamTest.class.getName(),
                file.toString()))
        .endsWith("80000070");
  }
}
