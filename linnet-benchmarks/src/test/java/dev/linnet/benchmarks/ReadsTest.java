package dev.linnet.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReadsTest {
  @Test
  void theContendersAgree() throws SQLException {
    var jdbc = new Reads();
    var linnet = new Reads();
    jdbc.setUp();
    linnet.setUp();
    try {
      for (int i = 0; i < 20; i++)
        assertThat(linnet.byKeyLinnet()).usingRecursiveComparison().isEqualTo(jdbc.byKeyJdbc());
      List<List<Object>> expected = values(jdbc.allJdbc());
      assertThat(expected)
          .hasSize(10_000)
          .isEqualTo(values(linnet.allLinnetTracked()))
          .isEqualTo(values(linnet.allLinnetUntracked()));
    } finally {
      jdbc.tearDown();
      linnet.tearDown();
    }
  }

  private static List<List<Object>> values(List<Sale> sales) {
    return sales.stream()
        .map(
            s ->
                Arrays.<Object>asList(
                    s.id,
                    s.customerId,
                    s.placed,
                    s.shipped,
                    s.freight,
                    s.city,
                    s.country,
                    s.quantity))
        .toList();
  }
}
