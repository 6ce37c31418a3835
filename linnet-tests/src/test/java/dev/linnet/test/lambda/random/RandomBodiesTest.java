package dev.linnet.test.lambda.random;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linnet.DataContext;
import dev.linnet.Dialect;
import dev.linnet.internal.check.Checker;
import dev.linnet.internal.check.Report;
import dev.linnet.test.support.Compiled;
import dev.linnet.test.support.Dataset;
import dev.linnet.test.support.Plain;
import dev.linnet.test.support.QuerySuite;
import dev.linnet.test.support.Server;
import dev.linnet.test.support.Specimen;
import java.io.File;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Draws lambdas of several statements, compiles them, and compares each database with plain Java
 * and with the build-time check.
 */
@Tag("long")
class RandomBodiesTest {
  private static final int PER_CLASS = 50;

  @TempDir Path folder;

  @Test
  void eachDatabaseDoesWhatJavaDoes() throws Exception {
    var faults = new ArrayList<String>();
    var counts = new TreeMap<String, Integer>();
    long first = Long.getLong("random.seed", 1) * 100_000;
    for (long seed = first;
        seed < first + Integer.getInteger("random.bodies", 300) / PER_CLASS;
        seed++) {
      var bodies = new Bodies(new Random(new SplittableRandom(seed).nextLong()), PER_CLASS);
      Path own = Files.createTempDirectory(folder, "drawn");
      Compiled compiled =
          Compiled.javac(own, Files.writeString(own.resolve("Drawn.java"), bodies.source()));
      Class<?> drawn = compiled.create("Drawn", Object.class).getClass();
      Report report =
          Checker.check(
              own,
              Stream.of(Compiled.CLASS_PATH.split(File.pathSeparator))
                  .map(Path::of)
                  .filter(Files::exists)
                  .toList(),
              Dialect.POSTGRESQL,
              null);
      for (int i = 0; i < PER_CLASS; i++) {
        Bodies.Drawn query = bodies.queries.get(i);
        counts.merge(query.use().name(), 1, Integer::sum);
        String fault =
            fault(
                query,
                drawn.getMethod("q" + i, DataContext.class, int.class, Log.class),
                report,
                counts);
        if (fault != null) faults.add("%d/%d: %s%n  %s".formatted(seed, i, fault, query.source()));
      }
    }
    System.out.println(counts);
    assertThat(faults).isEmpty();
    assertThat(counts.getOrDefault("undecided", 0)).isLessThan(counts.get("VALUE") / 2);
  }

  private static String fault(
      Bodies.Drawn query, Method method, Report report, Map<String, Integer> counts)
      throws IllegalAccessException {
    boolean refused = query.use() == Bodies.Use.REFUSED;
    if (report.undecided().stream().anyMatch(place -> place.endsWith(":" + query.line())))
      counts.merge("undecided", 1, Integer::sum);
    else if (report.refusals().stream().anyMatch(refusal -> refusal.line() == query.line())
        != refused)
      return "the check disagrees: "
          + report.refusals().stream().filter(refusal -> refusal.line() == query.line()).toList();
    Dataset data = Specimen.dataset();
    // The second run finds the first's plan, or a branch of its trace.
    for (int k : new int[] {3, 0}) {
      Object expected = refused ? "TranslationException" : outcome(query, method, data.memory, k);
      for (var entry : data.databases.entrySet()) {
        if (entry.getKey() == Server.STAND_IN) continue;
        try (var db = new DataContext(entry.getValue())) {
          String difference = QuerySuite.difference(expected, outcome(query, method, db, k));
          if (difference != null) return entry.getKey() + " with k = " + k + ": " + difference;
        }
      }
    }
    return null;
  }

  private static Object outcome(Bodies.Drawn query, Method method, DataContext db, int k)
      throws IllegalAccessException {
    var log = new Log();
    var all = new ArrayList<Object>();
    try {
      all.addAll(
          (List<?>) Plain.of(method.invoke(null, db, k, log), query.use() == Bodies.Use.RESULT));
    } catch (InvocationTargetException e) {
      if (query.use() == Bodies.Use.REFUSED) return e.getCause().getClass().getSimpleName();
      all.add(e.getCause().toString());
    }
    all.addAll(log.notes);
    return all;
  }
}
