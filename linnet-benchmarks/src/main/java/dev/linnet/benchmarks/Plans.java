package dev.linnet.benchmarks;

import dev.linnet.CompiledQuery;
import dev.linnet.DataContext;
import dev.linnet.Database;
import dev.linnet.Pair;
import dev.linnet.Query;
import dev.linnet.benchmarks.contenders.WithLinnet.Order;
import java.lang.management.ManagementFactory;
import java.sql.SQLException;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** What finding and making plans costs, on H2. */
final class Plans {
  private static final CompiledQuery.Of1<DataContext, Integer, Order> BY_KEY =
      CompiledQuery.of(Plans::byKey);
  private static final List<Function<Query<Order>, Query<?>>> NEW =
      List.of(
          q -> q.where(o -> o.quantity > 3).select(o -> o.id),
          q -> q.where(o -> o.id % 2 == 0).orderBy(o -> o.quantity).take(5),
          q -> q.groupBy(o -> o.quantity).select(g -> Pair.of(g.key(), g.count())),
          q -> q.where(o -> o.id > 3 || o.quantity < 2).select(o -> o.quantity * 2).distinct(),
          q -> q.join(q, o -> o.id, o -> o.quantity, (a, b) -> Pair.of(a.id, b.id)),
          q -> q.where(o -> q.any(other -> other.quantity == o.id)),
          q -> q.orderByDescending(o -> o.id).skip(10).take(10).where(o -> o.quantity != 1));

  private final Database database;

  private Plans(Scratch scratch) {
    database = Database.of(scratch.pool);
  }

  /** Returns a table in Markdown. */
  static String run(boolean quick) throws SQLException, InterruptedException, ExecutionException {
    try (var scratch = new Scratch("h2")) {
      Shop.create(scratch, Shop.CUSTOMERS, Shop.ORDERS);
      var plans = new Plans(scratch);
      return Report.head("plans", "measured")
          + plans.compiled()
          + translation(scratch)
          + plans.threads()
          + flat(scratch, quick ? 100_000 : 1_000_000);
    }
  }

  private static Order byKey(DataContext db, int id) {
    return db.table(Order.class).single(o -> o.id == id);
  }

  private String compiled() throws SQLException {
    double[] micros =
        Timing.inTurn(400, () -> {}, () -> thousand(Plans::byKey), () -> thousand(BY_KEY::apply));
    return Report.row(
        "one row by key: ordinary query, `CompiledQuery`",
        Report.number(micros[0] / 1000) + " µs, " + Report.number(micros[1] / 1000) + " µs");
  }

  private void thousand(BiConsumer<DataContext, Integer> query) {
    for (int id = 1; id <= 1000; id++) {
      try (var db = new DataContext(database)) {
        query.accept(db, id);
      }
    }
  }

  private static String translation(Scratch scratch) throws SQLException {
    try (Database forgetful = Database.builder(scratch.pool).planCacheSize(1).build();
        var db = new DataContext(forgetful)) {
      db.table(Order.class).first();
      var first = new double[NEW.size()];
      for (int i = 0; i < first.length; i++) {
        Query<?> query = NEW.get(i).apply(db.table(Order.class));
        first[i] = Timing.micros(() -> db.queryText(query));
      }
      double again =
          Timing.inTurn(
                  500,
                  () -> {},
                  () -> NEW.forEach(query -> db.queryText(query.apply(db.table(Order.class)))))[0]
              / NEW.size();
      return Report.row(
          "translating a new query: median of 7; again, once the JIT has warmed up",
          Report.number(Timing.median(first)) + " µs; " + Report.number(again) + " µs");
    }
  }

  /** Leaves the database out, whose own locks would hide Linnet's. */
  private String threads() throws InterruptedException, ExecutionException {
    var rates = new double[2];
    long waits = 0;
    ExecutorService pool = Executors.newFixedThreadPool(2);
    lookUps();
    for (int threads = 1; threads <= 2; threads++) {
      for (Future<long[]> done :
          pool.invokeAll(Collections.<Callable<long[]>>nCopies(threads, this::lookUps))) {
        rates[threads - 1] += done.get()[0] / 2e6;
        waits += done.get()[1];
      }
    }
    pool.shutdown();
    return Report.row(
        "building a query and finding its plan: 1 thread, 2 threads",
        Report.number(rates[0])
            + ", "
            + Report.number(rates[1])
            + " million a second; "
            + waits
            + " waits for a lock");
  }

  /** Returns how many look-ups took 2 seconds, and how often this thread waited. */
  private long[] lookUps() {
    long waits = waits();
    long count = 0;
    for (long end = System.nanoTime() + 2_000_000_000L; System.nanoTime() < end; count++) {
      long id = count;
      try (var db = new DataContext(database)) {
        db.queryText(db.table(Order.class).where(o -> o.id == id));
      }
    }
    return new long[] {count, waits() - waits};
  }

  private static long waits() {
    var thread = ManagementFactory.getThreadMXBean().getThreadInfo(Thread.currentThread().getId());
    return thread.getBlockedCount() + thread.getWaitedCount();
  }

  private static String flat(Scratch scratch, int queries) {
    var statements = new HashSet<String>();
    try (Database heard =
        Database.builder(scratch.pool).listener(event -> statements.add(event.sql())).build()) {
      var random = new SplittableRandom(1);
      long early = 0;
      for (int i = 1; i <= queries; i++) {
        List<Integer> ids =
            random.ints(random.nextInt(i % 1000 == 0 ? 2000 : 12), 1, Shop.ORDERS).boxed().toList();
        int least = random.nextInt(40);
        try (var db = new DataContext(heard)) {
          db.table(Order.class)
              .where(o -> ids.contains(o.id) && o.quantity > least)
              .orderBy(o -> o.quantity)
              .skip(random.nextInt(5))
              .take(1 + random.nextInt(50))
              .toList();
        }
        if (i == queries / 10) early = Timing.liveBytes();
      }
      return Report.row(
          Report.number(queries) + " queries with other values, pages and list sizes",
          statements.size()
              + " SQL texts; the live heap changed by "
              + Report.number((Timing.liveBytes() - early) / 1e3)
              + " kB after the first tenth");
    }
  }
}
