package dev.linnet.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.ListStatistics;

/** JMH's results for every workload on one database. */
final class Races {
  /** The iterations of all forks of one contender at one workload. */
  record Score(ListStatistics micros, ListStatistics bytes) {
    /** Returns half of the 99% confidence interval. */
    double error() {
      return micros.getMeanErrorAt(0.99);
    }
  }

  private final Map<List<Object>, Score> scores = new HashMap<>();

  private Races() {}

  /**
   * The contenders' forks take turns, so that a slow spell of the machine does not fall on one of
   * them.
   */
  static Races run(String server, boolean quick) throws RunnerException {
    var races = new Races();
    for (Workload workload : Workload.values()) {
      for (int round = 0; round < 3; round++) {
        for (String name : workload.contenders()) {
          if (round < (quick ? 1 : forks(server, name))) races.fork(server, workload, name, quick);
        }
      }
    }
    return races;
  }

  /** The difference between JDBC and Linnet is the smallest that is claimed. */
  private static int forks(String server, String name) {
    return Workload.CONTENDERS.indexOf(name) > 1 ? 1 : server.equals("h2") ? 3 : 1;
  }

  @Nullable Score of(Workload workload, String name) {
    return scores.get(List.of(workload, name));
  }

  /** Returns a contender's time as a multiple of JDBC's; NaN if it took no part. */
  double ratio(Workload workload, String name) {
    Score score = of(workload, name);
    return score == null
        ? Double.NaN
        : score.micros().getMean() / requireNonNull(of(workload, "JDBC")).micros().getMean();
  }

  private void fork(String server, Workload workload, String name, boolean quick)
      throws RunnerException {
    RunResult result =
        new Runner(
                new OptionsBuilder()
                    .include(workload == Workload.INSERT ? "Emptied.run" : "Race.run")
                    .param("server", server)
                    .param("workload", workload.name())
                    .param("name", name)
                    .warmupIterations(quick ? 1 : 5)
                    .warmupTime(TimeValue.seconds(quick ? 2 : 3))
                    .measurementIterations(quick ? 4 : 10)
                    .measurementTime(TimeValue.milliseconds(quick ? 250 : 500))
                    .jvmArgs("-Dorg.jboss.logging.provider=slf4j")
                    .addProfiler("gc")
                    .shouldFailOnError(true)
                    .verbosity(VerboseMode.SILENT)
                    .build())
            .runSingle();
    Score score =
        scores.computeIfAbsent(
            List.of(workload, name), key -> new Score(new ListStatistics(), new ListStatistics()));
    for (IterationResult iteration : result.getAggregatedResult().getIterationResults()) {
      score.micros().addValue(iteration.getPrimaryResult().getScore());
      score
          .bytes()
          .addValue(
              requireNonNull(iteration.getSecondaryResults().get("gc.alloc.rate.norm")).getScore());
    }
    System.out.printf(
        Locale.ROOT,
        "%s, %s, %s: %.2f µs%n",
        server,
        workload.title,
        name,
        result.getPrimaryResult().getScore());
  }
}
