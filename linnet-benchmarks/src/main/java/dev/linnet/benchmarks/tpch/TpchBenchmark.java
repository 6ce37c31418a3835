package dev.linnet.benchmarks.tpch;

import dev.linnet.Database;
import dev.linnet.Query;
import dev.linnet.benchmarks.Scratch;
import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Locale;

/**
 * Times each query against its reference SQL on PostgreSQL, at scale 0.1. The two take turns, and
 * each figure is the median of its runs. The database does nearly all the work, so JMH would add
 * nothing.
 */
public final class TpchBenchmark {
  private static final int WARM_UPS = 12;
  private static final int RUNS = 15;

  private TpchBenchmark() {}

  public static void main(String[] arguments) throws IOException, SQLException {
    try (var scratch = new Scratch("postgres");
        Database database = Database.of(scratch.pool)) {
      Data.load(scratch, 0.1);
      System.out.println("| query | SQL, ms | Linnet, ms | ratio |\n|---|---|---|---|");
      double logs = 0;
      for (int query = 1; query <= 22; query++) logs += Math.log(compare(scratch, database, query));
      System.out.printf(Locale.ROOT, "| geometric mean | | | %.2f |%n", Math.exp(logs / 22));
    }
  }

  private static double compare(Scratch scratch, Database database, int query)
      throws IOException, SQLException {
    // The files are in Trino's dialect, which differs in two literals; one has a view before its
    // query.
    String[] statements =
        String.join("\n", Data.file(query, "sql"))
            .replace("decimal '", "numeric '")
            .replace("date('1994-01-01')", "DATE '1994-01-01'")
            .replaceFirst(";\\s*$", "")
            .split(";", -1);
    if (statements.length > 1) scratch.execute(statements[0]);
    var reference = new long[RUNS];
    var linnet = new long[RUNS];
    for (int run = -WARM_UPS; run < RUNS; run++) {
      long start = System.nanoTime();
      int expected = viaJdbc(scratch, statements[statements.length - 1]);
      long middle = System.nanoTime();
      try (var db = new Queries(database)) {
        if (Query.of(db.run(query)).count() != expected)
          throw new IllegalStateException("Query " + query + " has another number of rows");
      }
      if (run < 0) continue;
      linnet[run] = System.nanoTime() - middle;
      reference[run] = middle - start;
    }
    double ratio = median(linnet) / median(reference);
    System.out.printf(
        Locale.ROOT,
        "| %d | %.1f | %.1f | %.2f |%n",
        query,
        median(reference),
        median(linnet),
        ratio);
    return ratio;
  }

  private static int viaJdbc(Scratch scratch, String sql) throws SQLException {
    try (Connection connection = scratch.pool.getConnection();
        PreparedStatement statement = connection.prepareStatement(sql);
        ResultSet rows = statement.executeQuery()) {
      var all = new ArrayList<Object[]>();
      int columns = rows.getMetaData().getColumnCount();
      while (rows.next()) {
        var row = new Object[columns];
        for (int i = 0; i < columns; i++) row[i] = rows.getObject(i + 1);
        all.add(row);
      }
      return all.size();
    }
  }

  private static double median(long[] nanos) {
    Arrays.sort(nanos);
    return nanos[nanos.length / 2] / 1e6;
  }
}
