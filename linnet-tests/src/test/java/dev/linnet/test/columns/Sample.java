package dev.linnet.test.columns;

import dev.linnet.test.support.Scratch;
import dev.linnet.test.support.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * A column type, a member type for it, and values that plain SQL writes: a line of a file in {@code
 * src/test/types}.
 */
record Sample(String table, String type, String member, List<String> literals, List<String> shown) {
  static final String REFUSED = "!";

  static List<Sample> of(Server server) throws IOException {
    var all = new ArrayList<Sample>();
    for (String line :
        Files.readAllLines(
            Path.of("src/test/types", server.name().toLowerCase(Locale.ROOT) + ".txt"))) {
      if (line.startsWith("#")) continue;
      String[] parts = line.split(" \\| ", 3);
      List<String[]> values =
          Stream.of((parts[2] + " ").split(" ; ")).map(value -> value.split(" => ", -1)).toList();
      all.add(
          new Sample(
              "probe" + all.size(),
              parts[0],
              parts[1],
              values.stream().map(v -> v[0]).toList(),
              values.stream().map(v -> v[1]).toList()));
    }
    return all;
  }

  /** Creates the types that the samples of a server use. */
  static void prepare(Scratch scratch) {
    if (scratch.server == Server.POSTGRES)
      scratch.execute(
          "CREATE TYPE mood AS ENUM ('sad', 'so-so', 'HAPPY'); CREATE DOMAIN feeling AS mood; CREATE DOMAIN wide AS CHAR(8); CREATE DOMAIN code AS wide; CREATE TYPE pair AS (a INT, b TEXT)");
  }

  /**
   * Creates a table with a row for each value, whose key is its position, and a last one with null.
   */
  void create(Scratch scratch, String name) {
    var rows = new StringJoiner(", ");
    for (int i = 0; i <= literals.size(); i++)
      rows.add("(" + i + ", 0, " + (i < literals.size() ? literals.get(i) : "NULL") + ")");
    run(
        scratch,
        "CREATE TABLE " + name + " (id INT PRIMARY KEY, edits INT NOT NULL, probed " + type + ")");
    run(scratch, "INSERT INTO " + name + " VALUES " + rows);
  }

  static void run(Scratch scratch, String sql) {
    scratch.use(
        connection -> {
          try (java.sql.Statement statement = connection.createStatement()) {
            statement.setEscapeProcessing(false);
            return statement.execute(sql);
          }
        });
  }

  @Override
  public String toString() {
    return type + " as " + member;
  }
}
