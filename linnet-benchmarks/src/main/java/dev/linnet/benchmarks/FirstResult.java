package dev.linnet.benchmarks;

import dev.linnet.benchmarks.contenders.Contender;
import java.sql.SQLException;

/**
 * A whole program: it opens a pool on a new H2 database, sets a contender up, reads one row, and
 * ends.
 */
public final class FirstResult {
  private FirstResult() {}

  public static void main(String[] arguments) throws SQLException {
    var scratch = new Scratch("h2");
    Shop.create(scratch, 1, 1);
    System.out.println(Contender.of(arguments[0], scratch.pool).byKey(1).values());
  }
}
