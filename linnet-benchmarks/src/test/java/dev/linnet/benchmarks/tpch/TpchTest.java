package dev.linnet.benchmarks.tpch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linnet.Database;
import dev.linnet.Query;
import dev.linnet.benchmarks.Scratch;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The lambdas give the answers that are published for scale 0.01. */
class TpchTest {
  @Test
  void allQueriesMatchThePublishedAnswers() throws Exception {
    for (String kind : Scratch.kinds()) {
      try (var scratch = new Scratch(kind);
          Database database = Database.of(scratch.pool);
          var db = new Queries(database)) {
        Data.load(scratch, 0.01);
        for (int query = 1; query <= 22; query++) {
          List<? extends List<?>> rows = Query.of(db.run(query)).toList();
          List<String> published = Data.file(query, "result");
          String label = "query " + query + " on " + kind;
          assertThat(rows).as(label).hasSameSizeAs(published);
          for (int i = 0; i < rows.size(); i++)
            assertRow(label + ", row " + i, rows.get(i), published.get(i).split("\\|"));
        }
      }
    }
  }

  private static void assertRow(String label, List<?> row, String[] published) {
    assertThat(row).as(label).hasSameSizeAs(published);
    for (int i = 0; i < published.length; i++) {
      String text = published[i].strip();
      if (row.get(i) instanceof BigDecimal actual) {
        // SQL's sum of no rows is null, and Java's is 0. Averages are published rounded.
        var expected = new BigDecimal(text.equals("null") ? "0.00" : text);
        int scale = Math.min(Math.max(expected.scale(), 2), 8);
        assertThat(actual.setScale(scale, RoundingMode.HALF_UP))
            .as(label)
            .isEqualTo(expected.setScale(scale, RoundingMode.HALF_UP));
      } else {
        assertThat(row.get(i).toString().strip()).as(label).isEqualTo(text);
      }
    }
  }
}
