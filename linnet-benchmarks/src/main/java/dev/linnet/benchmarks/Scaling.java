package dev.linnet.benchmarks;

import dev.linnet.DataContext;
import dev.linnet.Database;
import dev.linnet.NotifiesChanges;
import dev.linnet.benchmarks.contenders.Contender;
import dev.linnet.benchmarks.contenders.WithLinnet.Order;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Whether time and memory grow in line with the rows, on H2. */
final class Scaling {
  private static final int MANY = 100_000;

  /** An order that announces its changes. */
  @Entity(table = "orders")
  static class Announcing implements NotifiesChanges {
    @Column(primaryKey = true)
    int id;

    @Column int customerId;
    @Column LocalDate placed;
    @Column @Nullable LocalDate shipped;
    @Column BigDecimal freight;
    @Column String city;
    @Column int quantity;

    @Column(version = true)
    int version;

    private @Nullable Runnable listener;

    @Override
    public void beforeChange(@Nullable Runnable listener) {
      this.listener = listener;
    }

    void addOne() {
      if (listener != null) listener.run();
      quantity++;
    }
  }

  private Scaling() {}

  /** Returns tables in Markdown. */
  static String run(boolean quick) throws SQLException {
    var text =
        new StringBuilder(
            Report.head(
                "µs a row, Linnet (JDBC)",
                "read, tracked",
                "load, change a tenth, submit",
                "insert"));
    for (int rows = 1000; rows <= MANY; rows *= 10) {
      int count = rows;
      int runs = Math.max(quick ? 3 : 7, (quick ? 100_000 : 600_000) / rows);
      try (var scratch = new Scratch("h2")) {
        Shop.create(scratch, Shop.CUSTOMERS, rows);
        try (Contender linnet = Contender.of("Linnet", scratch.pool);
            Contender jdbc = Contender.of("JDBC", scratch.pool)) {
          text.append(
              Report.row(
                  Report.number(rows) + " rows",
                  perRow(
                      rows,
                      Timing.inTurn(
                          runs, () -> {}, () -> linnet.tracked(0), () -> jdbc.tracked(0))),
                  perRow(
                      rows,
                      Timing.inTurn(
                          runs,
                          () -> {},
                          () -> linnet.change(1, count),
                          () -> jdbc.change(1, count))),
                  perRow(
                      rows,
                      Timing.inTurn(
                          runs,
                          () -> scratch.execute("TRUNCATE TABLE orders RESTART IDENTITY"),
                          () -> linnet.insert(count),
                          () -> jdbc.insert(count)))));
        }
      }
    }
    try (var scratch = new Scratch("h2");
        Database database = Database.of(scratch.pool)) {
      Shop.create(scratch, Shop.CUSTOMERS, MANY);
      return text
          + "\n"
          + Report.head(
              "100,000 tracked objects",
              "bytes each, beyond an untracked one",
              "submit of one change, µs")
          + tracked("by snapshot", database, Order.class, order -> order.quantity++)
          + tracked("by notification", database, Announcing.class, Announcing::addOne);
    }
  }

  private static String perRow(int rows, double[] micros) {
    return Report.number(micros[0] / rows) + " (" + Report.number(micros[1] / rows) + ")";
  }

  private static <T> String tracked(
      String title, Database database, Class<T> type, Consumer<T> change) throws SQLException {
    try (var db = new DataContext(database)) {
      long empty = Timing.liveBytes();
      List<T> untracked = db.table(type).untracked().toList();
      long plain = Timing.liveBytes();
      List<T> tracked = db.table(type).toList();
      long bytes = (Timing.liveBytes() - plain) - (plain - empty);
      if (untracked.size() != tracked.size()) throw new IllegalStateException("The rows changed");
      var random = new SplittableRandom(1);
      double[] micros =
          Timing.inTurn(
              200, () -> change.accept(tracked.get(random.nextInt(MANY))), db::submitChanges);
      return Report.row(title, Report.number((double) bytes / MANY), Report.number(micros[0]));
    }
  }
}
