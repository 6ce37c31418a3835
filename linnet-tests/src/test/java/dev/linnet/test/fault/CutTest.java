package dev.linnet.test.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.linnet.DataContext;
import dev.linnet.Database;
import dev.linnet.DatabaseException;
import dev.linnet.Isolation;
import dev.linnet.LinnetException;
import dev.linnet.OutcomeUnknownException;
import dev.linnet.Retry;
import dev.linnet.test.support.Compiled;
import dev.linnet.test.support.Server;
import dev.linnet.test.support.WriteSuite;
import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A connection or a process that ends at a bad moment leaves all of a submit, or none. */
class CutTest extends WriteSuite {
  @TempDir Path folder;

  @Test
  void aCutAtEachMessageOfASubmit() throws Exception {
    Books.create(database);
    if (server == Server.SQLITE) {
      closedAtEachStatement();
      return;
    }
    var outcomes = new TreeSet<String>();
    try (var wire = new Wire(reachable());
        Database remote = Database.of(wire.url)) {
      try (var db = new DataContext(remote)) {
        Books.book(db);
      }
      // A driver's messages may arrive joined, so one sweep can step over the commit.
      for (int sweep = 0;
          sweep < 2
              || (sweep < 20
                  && !outcomes.containsAll(
                      List.of("OutcomeUnknownException 0", "OutcomeUnknownException 1")));
          sweep++) {
        boolean delivered = sweep % 2 == 1;
        for (int message = 1; ; message++) {
          long before = Books.count(database);
          try (var db = new DataContext(remote)) {
            Books.prepare(db);
            wire.cutAt(message, delivered);
            Throwable failure = catchThrowable(db::submitChanges);
            if (!wire.wasCut()) break;
            long added = Books.count(database) - before;
            outcomes.add(
                (failure == null
                        ? "done"
                        : failure instanceof DatabaseException e
                            ? e.reason()
                            : failure.getClass().getSimpleName())
                    + " "
                    + added);
            if (failure instanceof OutcomeUnknownException)
              assertThatThrownBy(db::submitChanges).hasMessageContaining("twice");
          }
        }
      }
    }
    outcomes.remove("done 1");
    assertThat(outcomes)
        .containsExactly(
            "CONNECTION_LOST 0", "OutcomeUnknownException 0", "OutcomeUnknownException 1");
  }

  /** SQLite has no wire. */
  private void closedAtEachStatement() throws SQLException {
    for (int statement = 1; statement <= 3; statement++) {
      Connection connection = DriverManager.getConnection(scratch.url);
      var left = new AtomicInteger(statement + 1);
      try (var db =
          new DataContext(
              build(
                  b ->
                      b.listener(
                          event -> {
                            if (left.decrementAndGet() == 0)
                              assertThat(catchThrowable(connection::close)).isNull();
                          })),
              connection)) {
        assertThatThrownBy(() -> Books.book(db)).isInstanceOf(LinnetException.class);
      }
      assertThat(List.of(connection.isClosed(), Books.count(database)))
          .isEqualTo(List.of(true, 0L));
    }
  }

  @Test
  void aRetryRepeatsWhatIsKnownToBeLostAndNothingElse() throws Exception {
    Books.create(database);
    if (server == Server.SQLITE) {
      var runs = new AtomicInteger();
      assertThatThrownBy(
              () ->
                  database
                      .retry(DataContext::new)
                      .run(db -> db.executeCommand("DELETE FROM none" + runs.incrementAndGet())))
          .hasMessageContaining("none1");
      return;
    }
    try (var wire = new Wire(reachable());
        Database remote = Database.of(wire.url)) {
      Retry<DataContext> retry =
          remote.retry(DataContext::new).backoff(Duration.ZERO, Duration.ZERO);
      retry.run(Books::book);
      var runs = new AtomicInteger();
      retry.run(
          db -> {
            if (runs.incrementAndGet() < 3) wire.cutAt(2, true);
            Books.book(db);
          });
      assertThat(List.of(runs.get(), Books.count(database))).isEqualTo(List.of(3, 2L));
      assertThatThrownBy(
              () ->
                  retry.run(
                      db -> {
                        runs.incrementAndGet();
                        Books.book(db);
                        wire.cutAt(1, true);
                      }))
          .isInstanceOf(OutcomeUnknownException.class);
      assertThat(runs).hasValue(4);
      wire.down(true);
      assertThatThrownBy(() -> retry.attempts(2).run(Books::book))
          .isInstanceOf(DatabaseException.class)
          .hasMessageContaining("connection to the database failed");
    }
  }

  /** MariaDB's driver can open another connection behind a broken one. */
  @Test
  void workThatCatchesALostConnectionCannotCommitItsRest() throws Exception {
    Books.create(database);
    try (var wire = server == Server.SQLITE ? null : new Wire(reachable());
        Database remote =
            wire == null
                ? null
                : Database.of(wire.url.replace("jdbc:mariadb://", "jdbc:mariadb:sequential://"));
        Connection own = wire == null ? scratch.source.getConnection() : null;
        var db = wire == null ? new DataContext(database, own) : new DataContext(remote)) {
      assertThatThrownBy(
              () ->
                  db.inTransaction(
                      Isolation.READ_COMMITTED,
                      () -> {
                        Books.book(db);
                        if (wire != null) wire.cutAt(1, true);
                        else assertThat(catchThrowable(own::close)).isNull();
                        assertThatThrownBy(() -> db.table(Books.Line.class).count())
                            .isInstanceOf(DatabaseException.class);
                        db.table(Books.Total.class).executeUpdate(t -> t.vouchers = 7);
                      }))
          .isInstanceOf(LinnetException.class);
    }
    assertThat(Books.count(database)).isZero();
  }

  @Test
  void aKilledProcess() throws Exception {
    String url =
        server == Server.H2 ? "jdbc:h2:" + folder.resolve("books") + ";WRITE_DELAY=0" : scratch.url;
    try (Database before = Database.of(url)) {
      Books.create(before);
    }
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process writer =
        new ProcessBuilder(
                java,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                Compiled.CLASS_PATH,
                Books.class.getName(),
                Files.writeString(folder.resolve("url"), url).toString())
            .start();
    long acknowledged;
    try (BufferedReader lines = writer.inputReader()) {
      for (int i = 0; i < 20; i++) assertThat(lines.readLine()).isEqualTo("booked");
      writer.toHandle().destroyForcibly();
      acknowledged = 20 + lines.lines().count();
    } finally {
      writer.destroyForcibly().waitFor();
    }
    try (Database after = Database.of(url)) {
      assertThat(Books.count(after)).isBetween(acknowledged, acknowledged + 1);
    }
  }

  /** Returns a URL of the scratch database that goes over TCP. */
  private String reachable() throws SQLException {
    if (server != Server.H2) return scratch.url;
    System.setProperty("h2.bindAddress", "127.0.0.1");
    org.h2.tools.Server tcp =
        org.h2.tools.Server.createTcpServer("-tcpPort", "0", "-tcpDaemon").start();
    AutoCloseable unused = closing(tcp::stop);
    return scratch.url.replace("jdbc:h2:", "jdbc:h2:tcp://127.0.0.1:" + tcp.getPort() + "/");
  }
}
