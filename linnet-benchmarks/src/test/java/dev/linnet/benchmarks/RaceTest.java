package dev.linnet.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linnet.benchmarks.contenders.Contender;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The contenders do the same work: they return the same values, and leave the same rows. */
class RaceTest {
  @ParameterizedTest
  @MethodSource("dev.linnet.benchmarks.Scratch#kinds")
  void theContendersAgree(String server) throws SQLException {
    var expected = new EnumMap<Workload, List<?>>(Workload.class);
    for (String name : Workload.CONTENDERS) {
      try (var scratch = new Scratch(server)) {
        Shop.create(scratch, Shop.CUSTOMERS, Shop.ORDERS);
        try (Contender contender = Contender.of(name, scratch.pool);
            Contender reader = Contender.of("JDBC", scratch.pool)) {
          for (Workload workload : Workload.values()) {
            if (!workload.contenders().contains(name)) continue;
            if (workload == Workload.INSERT)
              scratch.execute("TRUNCATE TABLE orders RESTART IDENTITY");
            List<?> got =
                List.of(
                    values(workload, contender, 0),
                    values(workload, contender, 33),
                    values(Workload.UNTRACKED, reader, 0));
            assertThat(got).allMatch(part -> !((List<?>) part).isEmpty());
            expected.putIfAbsent(workload, got);
            assertThat(got.equals(expected.get(workload)))
                .as("%s agrees with JDBC on %s", name, workload)
                .isTrue();
          }
        }
      }
    }
  }

  private static List<?> values(Workload workload, Contender contender, int turn)
      throws SQLException {
    Object result = workload.run(contender, turn);
    var rows =
        (result instanceof List<?> list ? list : List.of(result))
            .stream().map(row -> ((Contender.Result) row).values());
    boolean ordered =
        workload == Workload.TOP || workload == Workload.GRAPH || workload == Workload.INSERT;
    return (ordered ? rows : rows.sorted(Comparator.comparing(row -> (Integer) row.get(0))))
        .toList();
  }
}
