package dev.linnet.test.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.linnet.TranslationException;
import dev.linnet.sample.Shop;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Runs the same lambda in memory and on each database, and compares. An empty result fails unless
 * it is declared.
 */
@ExtendWith(Leaks.class)
public abstract class QuerySuite {
  private final Map<Server, Set<String>> sent = new EnumMap<>(Server.class);
  private final List<String> failures = new ArrayList<>();

  /** A query, or its result. */
  public interface Ask extends Function<Shop, Object> {}

  /** Returns the data to query. The first has its SQL checked against the baselines. */
  protected List<Dataset> datasets() {
    return Dataset.shops();
  }

  /** Returns whether the SQL is kept in baselines; a generated query's is not. */
  protected boolean hasBaselines() {
    return true;
  }

  /** Compares, in any order. */
  protected void check(Ask query) {
    compare(datasets(), query, query, false, -1);
  }

  /** Compares with what another lambda gives in memory, where this one would throw for null. */
  protected void check(Ask query, Ask inMemory) {
    compare(datasets(), query, inMemory, false, -1);
  }

  protected void checkOrdered(Ask query) {
    compare(datasets(), query, query, true, -1);
  }

  protected void checkOrdered(Ask query, Ask inMemory) {
    compare(datasets(), query, inMemory, true, -1);
  }

  /** Compares on the first dataset alone, for values that only it has. */
  protected void checkSeeded(Ask query) {
    compare(datasets().subList(0, 1), query, query, false, -1);
  }

  /** Compares in order, and counts the statements. */
  protected void checkStatements(int statements, Ask query) {
    compare(datasets(), query, query, true, statements);
  }

  protected void checkEmpty(Ask query) {
    compare(
        datasets(),
        db -> List.of(Plain.of(query.apply(db), false)),
        db -> List.of(Plain.of(List.of(), false)),
        false,
        -1);
  }

  /**
   * Asserts that each database refuses a query, sending nothing, with a message that has these
   * parts.
   */
  protected void refused(Ask query, String... parts) {
    onEach((server, db) -> assertRefused(db, query, parts));
  }

  protected static void assertRefused(Shop db, Ask query, String... parts) {
    var log = new StringBuilder();
    db.setLog(log);
    assertThatThrownBy(() -> Plain.of(query.apply(db), false))
        .isInstanceOf(TranslationException.class)
        .hasMessageContainingAll(parts)
        .hasMessageMatching("(?s)\\w+\\.java:\\d+: cannot translate .*\\. [A-Z].*\\.");
    assertThat(log).isEmpty();
  }

  /** Runs assertions on a new context of the first dataset, on each database. */
  protected void onEach(BiConsumer<Server, Shop> test) {
    datasets()
        .get(0)
        .databases
        .forEach(
            (server, database) -> {
              int skipped = StandIn.skipped();
              try (var db = new Shop(database)) {
                test.accept(server, db);
              } catch (AssertionError | RuntimeException e) {
                if (StandIn.skipped() > skipped || StandIn.notes(e)) return;
                throw new AssertionError("On " + server + ": " + e.getMessage(), e);
              }
            });
  }

  private void compare(
      List<Dataset> datasets, Ask query, Ask inMemory, boolean ordered, int statements) {
    String where =
        StackWalker.getInstance()
            .walk(s -> s.filter(f -> !f.getClassName().endsWith("Suite")).findFirst())
            .orElseThrow()
            .toString();
    for (Dataset data : datasets) {
      Object expected = Plain.of(inMemory.apply(data.memory), ordered);
      if (expected.equals(List.of()))
        failures.add(where + ": the result is empty on " + data.name + ", which proves nothing");
      data.databases.forEach(
          (server, database) -> {
            var log = new StringBuilder();
            String fault;
            int skipped = StandIn.skipped();
            try (var db = new Shop(database)) {
              db.setLog(log);
              fault = difference(expected, Plain.of(query.apply(db), ordered));
              if (statements >= 0 && log.toString().lines().count() != statements)
                fault = "not " + statements + " statements";
            } catch (RuntimeException | AssertionError e) {
              fault =
                  StandIn.skipped() > skipped || StandIn.notes(e)
                      ? null
                      : e + " at " + List.of(e.getStackTrace()).subList(0, 3);
            }
            if (fault != null)
              failures.add(
                  where
                      + " on "
                      + server
                      + ", "
                      + data.name
                      + ": "
                      + fault
                      + "\n    "
                      + log.toString().strip());
            if (data == datasets.get(0))
              log.toString()
                  .lines()
                  .forEach(sent.computeIfAbsent(server, s -> new LinkedHashSet<>())::add);
          });
    }
  }

  /** Describes the first difference, or returns null if there is none. */
  public static String difference(Object expected, Object actual) {
    if (expected.equals(actual)) return null;
    if (!(expected instanceof List<?> wanted) || !(actual instanceof List<?> got))
      return "expected " + expected + " but got " + actual;
    int i = 0;
    while (i < wanted.size() && i < got.size() && wanted.get(i).equals(got.get(i))) i++;
    return "of %d and %d elements, at %d expected %s but got %s"
        .formatted(
            wanted.size(),
            got.size(),
            i,
            i < wanted.size() ? wanted.get(i) : "none",
            i < got.size() ? got.get(i) : "none");
  }

  @BeforeEach
  void loadTheData() {
    assertThat(datasets()).isNotEmpty();
    StandIn.drain();
  }

  @AfterEach
  void report(TestInfo test) throws IOException {
    if (!failures.isEmpty())
      throw new AssertionError(failures.size() + " differences:\n" + String.join("\n", failures));
    if (!hasBaselines()) return;
    // The log lacks what could not be prepared.
    if (sent.containsKey(Server.STAND_IN))
      sent.put(Server.STAND_IN, new LinkedHashSet<>(StandIn.drain()));
    for (var entry : sent.entrySet()) {
      Baselines.check(
          entry.getKey(),
          getClass().getSimpleName(),
          test.getTestMethod().orElseThrow().getName(),
          List.copyOf(entry.getValue()));
    }
  }
}
