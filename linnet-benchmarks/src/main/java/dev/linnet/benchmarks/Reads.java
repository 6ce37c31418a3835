package dev.linnet.benchmarks;

import dev.linnet.DataContext;
import dev.linnet.Database;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Reads on in-memory H2. Each operation borrows a connection from the pool, and builds its query
 * anew in a new context.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 5, time = 3)
@Measurement(iterations = 5, time = 1)
@Fork(
    value = 3,
    jvmArgsAppend = {"-Xms1g", "-Xmx1g"})
@SuppressWarnings("NullAway.Init") // JMH calls the set-up first
public class Reads {
  private static final int ROWS = 10_000;
  private static final String SELECT =
      "SELECT id, customer_id, placed, shipped, freight, city, country, quantity FROM orders";

  private Scratch scratch;
  private Database database;
  private int turn;

  @Setup
  public void setUp() throws SQLException {
    scratch = new Scratch("h2");
    Sale.create(scratch, ROWS);
    database = Database.of(scratch.pool);
  }

  @TearDown
  public void tearDown() {
    database.close();
    scratch.close();
  }

  @Benchmark
  public Sale byKeyJdbc() throws SQLException {
    try (Connection connection = scratch.pool.getConnection();
        PreparedStatement statement = connection.prepareStatement(SELECT + " WHERE id = ?")) {
      statement.setInt(1, nextKey());
      try (ResultSet row = statement.executeQuery()) {
        row.next();
        return read(row);
      }
    }
  }

  @Benchmark
  public Sale byKeyLinnet() {
    int id = nextKey();
    try (var db = new DataContext(database)) {
      return db.table(Sale.class).single(s -> s.id == id);
    }
  }

  @Benchmark
  public List<Sale> allJdbc() throws SQLException {
    try (Connection connection = scratch.pool.getConnection();
        PreparedStatement statement = connection.prepareStatement(SELECT);
        ResultSet rows = statement.executeQuery()) {
      var sales = new ArrayList<Sale>();
      while (rows.next()) sales.add(read(rows));
      return sales;
    }
  }

  @Benchmark
  public List<Sale> allLinnetTracked() {
    try (var db = new DataContext(database)) {
      return db.table(Sale.class).toList();
    }
  }

  @Benchmark
  public List<Sale> allLinnetUntracked() {
    try (var db = new DataContext(database)) {
      return db.table(Sale.class).untracked().toList();
    }
  }

  private int nextKey() {
    turn = (turn + 7919) % ROWS;
    return turn + 1;
  }

  private static Sale read(ResultSet row) throws SQLException {
    var sale = new Sale();
    sale.id = row.getInt(1);
    sale.customerId = row.getInt(2);
    sale.placed = row.getObject(3, LocalDate.class);
    sale.shipped = row.getObject(4, LocalDate.class);
    sale.freight = row.getBigDecimal(5);
    sale.city = row.getString(6);
    sale.country = row.getString(7);
    sale.quantity = row.getInt(8);
    return sale;
  }
}
