package dev.linnet.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.stream.Stream;

/** Medians and heap sizes, for what does not fit JMH. */
final class Timing {
  /** Work that is to be timed, or that prepares for it. */
  interface Job {
    void run() throws SQLException;
  }

  private Timing() {}

  static double micros(Job job) throws SQLException {
    long start = System.nanoTime();
    job.run();
    return (System.nanoTime() - start) / 1e3;
  }

  /**
   * Runs jobs in turn, each after an untimed step, and returns the median microseconds of each. The
   * first third of the runs warms up.
   */
  static double[] inTurn(int runs, Job before, Job... jobs) throws SQLException {
    var times = new double[jobs.length][runs];
    for (int run = -runs / 2; run < runs; run++) {
      for (int i = 0; i < jobs.length; i++) {
        before.run();
        times[i][Math.max(run, 0)] = micros(jobs[i]);
      }
    }
    return Stream.of(times).mapToDouble(Timing::median).toArray();
  }

  static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  /** Returns the bytes of the heap that are reachable. */
  static long liveBytes() {
    System.gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
        .sum();
  }
}
