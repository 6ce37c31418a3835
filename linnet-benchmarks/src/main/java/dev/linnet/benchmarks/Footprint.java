package dev.linnet.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a contender costs before it does any work: the time to start, and its jars. */
final class Footprint {
  private static final Map<String, List<String>> ARTIFACTS =
      Map.of(
          "JDBC",
          List.of(),
          "Linnet",
          List.of("linnet-core", "jspecify"),
          "Hibernate",
          List.of("hibernate-core", "jakarta.xml.bind-api"),
          "jOOQ",
          List.of("jooq"),
          "Jdbi",
          List.of("jdbi3-core"),
          "Jinq",
          List.of("jinq-jpa", "hibernate-core", "jakarta.xml.bind-api"));

  private Footprint() {}

  /**
   * Returns the median milliseconds of {@link FirstResult}, from the start of its process to its
   * end.
   */
  static Map<String, Double> startUp(int runs) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    var times = new LinkedHashMap<String, double[]>();
    for (int run = 0; run < runs; run++) {
      for (String name : Workload.CONTENDERS) {
        long start = System.nanoTime();
        Process process =
            new ProcessBuilder(
                    java,
                    "-cp",
                    System.getProperty("java.class.path"),
                    FirstResult.class.getName(),
                    name)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        if (process.waitFor() != 0) throw new IllegalStateException(name + " gave no first result");
        times.computeIfAbsent(name, key -> new double[runs])[run] =
            (System.nanoTime() - start) / 1e6;
      }
    }
    var medians = new LinkedHashMap<String, Double>();
    times.forEach((name, all) -> medians.put(name, Timing.median(all)));
    return medians;
  }

  /**
   * Returns the megabytes of each contender's jars and theirs in turn, from Maven's dependency
   * tree.
   */
  static Map<String, Double> jars(Path target) throws IOException {
    var bytes = new HashMap<String, Long>();
    String root = "";
    for (String line : Files.readAllLines(target.resolve("tree.txt"))) {
      String[] parts = line.split(":", -1);
      if (parts.length != 5) continue;
      if (line.startsWith("+- ") || line.startsWith("\\- ")) root = parts[1];
      bytes.merge(
          root, Files.size(target.resolve("lib/" + parts[1] + "-" + parts[3] + ".jar")), Long::sum);
    }
    var sizes = new HashMap<String, Double>();
    ARTIFACTS.forEach(
        (name, roots) ->
            sizes.put(
                name,
                roots.stream()
                        .mapToLong(artifact -> requireNonNull(bytes.get(artifact), artifact))
                        .sum()
                    / 1e6));
    return sizes;
  }
}
