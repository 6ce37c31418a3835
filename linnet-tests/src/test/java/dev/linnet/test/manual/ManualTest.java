package dev.linnet.test.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linnet.Database;
import dev.linnet.sample.Shop;
import dev.linnet.sample.ShopData;
import dev.linnet.test.support.Compiled;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("long")
class ManualTest {
  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
      return Stream.concat(
              Stream.of(Path.of("../README.md")),
              docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void examplesRunAndSendTheSqlShown(Path file, @TempDir Path folder) throws Exception {
    Page page = Page.read(file);
    Object compiled =
        Compiled.javac(folder, Files.writeString(folder.resolve("Example.java"), page.source()))
            .create("Example", Object.class);
    assertThat(compiled.getClass().desiredAssertionStatus()).isTrue();
    var actual = new StringBuilder(page.text());
    List<MatchResult> examples = page.examples();
    // Backwards, so that new SQL does not move the blocks that are still to come.
    for (int i = examples.size() - 1; i >= 0; i--) {
      String sql = run(compiled, i);
      MatchResult example = examples.get(i);
      if (example.group(2) != null) actual.replace(example.start(2), example.end(2), sql);
    }
    if ("write".equals(System.getProperty("baselines"))) Files.writeString(file, actual);
    assertThat(Files.readString(file)).isEqualTo(actual.toString());
  }

  private static String run(Object compiled, int example) throws ReflectiveOperationException {
    String url = "jdbc:h2:mem:" + UUID.randomUUID();
    var sql = new StringBuilder();
    try (Database database = Database.of(url);
        var db = new Shop(database)) {
      ShopData.create(database);
      db.setLog(sql);
      compiled
          .getClass()
          .getMethod("run" + example, String.class, Database.class, Shop.class)
          .invoke(compiled, url, database, db);
    }
    return sql.toString()
        .lines()
        .map(line -> (line.length() > 120 ? folded(line) : line) + "\n")
        .collect(Collectors.joining());
  }

  /** Starts a line at each clause of the outermost statement. */
  private static String folded(String sql) {
    return Pattern.compile(" (?=FROM|WHERE|ORDER BY|GROUP BY|(?:LEFT )?(?<!LEFT )JOIN)")
        .matcher(sql)
        .replaceAll(
            space ->
                sql.substring(0, space.start())
                            .chars()
                            .map(c -> c == '(' ? 1 : c == ')' ? -1 : 0)
                            .sum()
                        == 0
                    ? "\n  "
                    : " ");
  }

  @Test
  void linksLeadToPagesAndHeadings() throws IOException {
    int links = 0;
    for (Path file : pages()) {
      for (MatchResult link :
          Pattern.compile("]\\(([\\w/.-]+)(?:#([\\w-]+))?\\)")
              .matcher(Files.readString(file))
              .results()
              .toList()) {
        Path target = file.resolveSibling(link.group(1));
        assertThat(target).exists();
        if (link.group(2) != null)
          assertThat(Files.readString(target))
              .containsIgnoringCase("# " + link.group(2).replace('-', ' '));

        links++;
      }
    }
    assertThat(links).isPositive();
  }
}
