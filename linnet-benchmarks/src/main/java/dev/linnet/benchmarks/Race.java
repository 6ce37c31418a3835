package dev.linnet.benchmarks;

import dev.linnet.benchmarks.contenders.Contender;
import java.sql.SQLException;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** One contender at one workload, under JMH. {@link Main} picks the combinations. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch", "-XX:+UseParallelGC"})
@SuppressWarnings("NullAway.Init") // JMH calls the set-up first
public class Race {
  @Param("h2")
  public String server;

  @Param("BY_KEY")
  public Workload workload;

  @Param({"JDBC", "Linnet"})
  public String name;

  Scratch scratch;
  private Contender contender;
  private int turn;

  /** The race for inserts: it empties the table before each operation, outside the timing. */
  public static class Emptied extends Race {
    @Setup(Level.Invocation)
    public void empty() throws SQLException {
      scratch.execute("TRUNCATE TABLE orders RESTART IDENTITY");
    }
  }

  @Setup
  public void setUp() throws SQLException {
    scratch = new Scratch(server);
    Shop.create(scratch, Shop.CUSTOMERS, Shop.ORDERS);
    contender = Contender.of(name, scratch.pool);
  }

  @TearDown
  public void tearDown() {
    contender.close();
    scratch.close();
  }

  @Benchmark
  public Object run() throws SQLException {
    turn = (turn + 7919) % Shop.ORDERS;
    return workload.run(contender, turn);
  }
}
