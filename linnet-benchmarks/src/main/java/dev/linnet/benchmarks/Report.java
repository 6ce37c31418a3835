package dev.linnet.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The figures as Markdown. They replace what stands between a page's two markers. */
record Report(
    Map<String, Races> races,
    Map<String, Double> startUp,
    Map<String, Double> jars,
    String scaling,
    String plans) {
  private static final String START = "<!-- figures -->\n";
  private static final String END = "<!-- end of figures -->\n";

  void write(Path page, Path chart) throws IOException {
    String old = Files.exists(page) ? Files.readString(page) : START + END;
    Files.writeString(
        page,
        old.substring(0, old.indexOf(START)) + START + figures() + old.substring(old.indexOf(END)));
    Files.writeString(chart, Chart.of(requireNonNull(races.get("h2"))));
  }

  private String figures() {
    var text = new StringBuilder("\n![Time as a multiple of JDBC's, on H2](performance.svg)\n");
    races.forEach(
        (server, results) -> {
          text.append(
              "\n### "
                  + (server.equals("h2") ? "H2, in memory" : "PostgreSQL, on loopback")
                  + "\n\n");
          text.append(
              head(
                  "time as a multiple of JDBC's",
                  "JDBC, µs",
                  "Linnet",
                  "Hibernate",
                  "jOOQ",
                  "Jdbi",
                  "Jinq",
                  "kB allocated, JDBC and Linnet"));
          for (Workload workload : Workload.values()) text.append(row(results, workload));
        });
    text.append("\n### Start and size\n\n").append(head(cells("", name -> name)));
    text.append(
        row(
            cells(
                "process start to first result, ms",
                name -> number(requireNonNull(startUp.get(name))))));
    text.append(
        row(
            cells(
                "as a multiple of JDBC's",
                name ->
                    number(
                        requireNonNull(startUp.get(name)) / requireNonNull(startUp.get("JDBC"))))));
    text.append(
        row(
            cells(
                "runtime jars without driver and pool, MB",
                name -> number(requireNonNull(jars.get(name))))));
    return text + "\n### Growth, on H2\n\n" + scaling + "\n" + plans + "\n";
  }

  private static String row(Races races, Workload workload) {
    Races.Score jdbc = requireNonNull(races.of(workload, "JDBC"));
    var cells =
        new ArrayList<>(
            List.of(
                cells(
                    workload.title,
                    name -> {
                      Races.Score score = races.of(workload, name);
                      if (score == null) return "";
                      if (score == jdbc)
                        return number(jdbc.micros().getMean()) + " ± " + number(jdbc.error());
                      double ratio = races.ratio(workload, name);
                      return String.format(
                          Locale.ROOT,
                          "%.2f ± %.2f",
                          ratio,
                          ratio
                              * Math.hypot(
                                  score.error() / score.micros().getMean(),
                                  jdbc.error() / jdbc.micros().getMean()));
                    })));
    cells.add(
        number(jdbc.bytes().getMean() / 1e3)
            + " and "
            + number(requireNonNull(races.of(workload, "Linnet")).bytes().getMean() / 1e3));
    return row(cells.toArray(String[]::new));
  }

  private static String[] cells(String title, UnaryOperator<String> cell) {
    return Stream.concat(Stream.of(title), Workload.CONTENDERS.stream().map(cell))
        .toArray(String[]::new);
  }

  static String head(String... cells) {
    return row(cells) + "|---".repeat(cells.length) + "|\n";
  }

  static String row(String... cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }

  /** Formats with about three digits. */
  static String number(double value) {
    double size = Math.abs(value);
    return String.format(
        Locale.ROOT, size >= 100 || size == 0 ? "%,.0f" : size >= 10 ? "%.1f" : "%.2f", value);
  }
}
