package dev.linnet.sample.internal;

import dev.linnet.Query;
import dev.linnet.Sql;
import dev.linnet.TranslationException;
import dev.linnet.sample.Shop;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints the tour's steps: the Java, the SQL that it sent, and its rows. */
final class Guide {
  private static final Pattern STEP = Pattern.compile("(?m)^    // (.*)\\R((?: .*\\R)+)");

  private final PrintWriter out;
  private final StringBuilder sql = new StringBuilder();
  private final Matcher steps = STEP.matcher(source());
  private int number;

  Guide(PrintWriter out, Shop db) {
    this.out = out;
    db.setLog(sql);
  }

  void show(List<? extends Record> rows) {
    step();
    section(
        "SQL",
        sql.toString()
            .replaceAll(
                "(?<!DISTINCT) (FROM|WHERE|GROUP BY|ORDER BY|VALUES|--) (?![^(]*\\))", "\n  $1 "));
    section("Rows", table(rows));
    sql.setLength(0);
  }

  void showRefusal(Query<?> query) {
    step();
    try {
      section("Rows", query.toList().toString());
    } catch (TranslationException e) {
      section("Error", String.valueOf(e.getMessage()));
    }
  }

  private void step() {
    if (!steps.find()) throw new IllegalStateException("A step of the tour has no comment");
    out.printf("%s%d. %s%n", number == 0 ? "" : "\n", ++number, steps.group(1));
    section("Java", steps.group(2).stripTrailing().stripIndent());
  }

  private void section(String title, String text) {
    out.printf("%n  %s%n%s", title, text.indent(4));
  }

  private static String table(List<? extends Record> rows) {
    if (rows.isEmpty()) return "none";
    List<StringBuilder> lines =
        Stream.generate(StringBuilder::new).limit(rows.size() + 1L).toList();
    for (RecordComponent component : rows.get(0).getClass().getRecordComponents()) {
      List<String> cells =
          Stream.concat(
                  Stream.of(component.getName()), rows.stream().map(row -> cell(row, component)))
              .toList();
      int width = cells.stream().mapToInt(String::length).max().orElse(0);
      for (int i = 0; i < cells.size(); i++)
        lines.get(i).append(Sql.padRight(cells.get(i), width + 2));
    }
    return lines.stream()
        .map(line -> line.toString().stripTrailing())
        .collect(Collectors.joining("\n"));
  }

  private static String cell(Record row, RecordComponent component) {
    try {
      return String.valueOf(component.getAccessor().invoke(row));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  private static String source() {
    try (InputStream in = Objects.requireNonNull(Guide.class.getResourceAsStream("Tour.java"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
