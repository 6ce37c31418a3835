package dev.linnet.test.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.zaxxer.hikari.HikariDataSource;
import dev.linnet.ChangeConflictException;
import dev.linnet.DataContext;
import dev.linnet.Database;
import dev.linnet.DatabaseException;
import dev.linnet.DatabaseException.Reason;
import dev.linnet.Isolation;
import dev.linnet.Retry;
import dev.linnet.test.fault.Books.Total;
import dev.linnet.test.support.Server;
import dev.linnet.test.support.WriteSuite;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Failures that pass: each names its cause, and a retry gets over those that it should. */
class LimitTest extends WriteSuite {
  @BeforeEach
  void createTheBooks() {
    Books.create(database);
  }

  @Test
  void anExhaustedPool() throws SQLException {
    try (var pool = new HikariDataSource();
        Database small = Database.of(pool);
        var db = new DataContext(small)) {
      pool.setJdbcUrl(scratch.url);
      pool.setMaximumPoolSize(1);
      pool.setConnectionTimeout(250);
      try (Connection unused = pool.getConnection()) {
        fails(() -> Books.book(db), Reason.POOL_EXHAUSTED, "pool is exhausted");
      }
      Books.book(db);
    }
    assertThat(Books.count(database)).isOne();
  }

  @Test
  void aLockTimeout() throws SQLException {
    try (Connection connection = DriverManager.getConnection(scratch.url);
        Statement setting = connection.createStatement();
        var db = new DataContext(database, connection)) {
      setting.execute(
          by(
              "SET LOCK_TIMEOUT 50",
              "PRAGMA busy_timeout = 50",
              "SET lock_timeout = 50",
              "SET innodb_lock_wait_timeout = 1",
              "SET LOCK_TIMEOUT 50"));
      Books.prepare(db);
      DataContext holder = open();
      holder.inTransaction(
          Isolation.READ_COMMITTED,
          () -> {
            holder.table(Total.class).executeUpdate(t -> t.vouchers = 0);
            fails(db::submitChanges, Reason.LOCK_TIMEOUT, "Lock timeout");
          });
      db.submitChanges();
    }
    assertThat(Books.count(database)).isOne();
  }

  @Test
  void aDeadlockIsRetried() throws Exception {
    scratch.execute("INSERT INTO [total] VALUES (1, 0)");
    var bothHoldOne = new CountDownLatch(server == Server.SQLITE ? 0 : 2);
    var runs = new AtomicInteger();
    IntFunction<Runnable> writer =
        first ->
            () ->
                database
                    .retry(DataContext::new)
                    .run(
                        db -> {
                          runs.incrementAndGet();
                          db.table(Total.class)
                              .where(t -> t.id == first)
                              .executeUpdate(t -> t.vouchers++);
                          bothHoldOne.countDown();
                          assertThat(catchThrowable(bothHoldOne::await)).isNull();
                          db.table(Total.class)
                              .where(t -> t.id == 1 - first)
                              .executeUpdate(t -> t.vouchers++);
                        });
    CompletableFuture<Void> other = CompletableFuture.runAsync(writer.apply(0));
    writer.apply(1).run();
    other.get();
    assertThat(rows("SELECT [vouchers] FROM [total]")).containsExactly("2", "2");
    // SQLite has one writer at a time, and so no deadlock.
    assertThat(runs.get() > 2).isEqualTo(server != Server.SQLITE);
  }

  @Test
  void aChangeConflictIsRetriedByChoiceAndWithinBounds() {
    var runs = new AtomicInteger();
    Consumer<DataContext> beaten =
        db -> {
          Books.prepare(db);
          // SQLite's reader would keep another connection from committing.
          if (runs.incrementAndGet() < 5)
            db.executeCommand(scratch.quoted("UPDATE [total] SET [vouchers] = 9"));
          db.submitChanges();
        };
    Retry<DataContext> retry =
        database.retry(DataContext::new).backoff(Duration.ofMillis(1), Duration.ofMillis(2));
    assertThatThrownBy(() -> retry.run(beaten)).isInstanceOf(ChangeConflictException.class);
    assertThat(runs).hasValue(1);
    assertThatThrownBy(() -> retry.onChangeConflict().attempts(2).run(beaten))
        .isInstanceOf(ChangeConflictException.class);
    assertThat(runs).hasValue(3);
    retry.onChangeConflict().run(beaten);
    assertThat(List.of(runs.get(), Books.count(database))).isEqualTo(List.of(5, 1L));
  }

  private static void fails(Runnable work, Reason reason, String cause) {
    assertThatThrownBy(work::run)
        .hasMessageContaining(cause)
        .isInstanceOfSatisfying(
            DatabaseException.class, e -> assertThat(e.reason()).isEqualTo(reason));
  }
}
