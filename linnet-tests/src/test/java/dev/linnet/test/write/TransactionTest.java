package dev.linnet.test.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.linnet.DataContext;
import dev.linnet.DatabaseException;
import dev.linnet.EntityWriter;
import dev.linnet.Isolation;
import dev.linnet.Query;
import dev.linnet.Table;
import dev.linnet.TranslationException;
import dev.linnet.sample.Customer;
import dev.linnet.sample.Shop;
import dev.linnet.test.support.Leaks;
import dev.linnet.test.support.Server;
import dev.linnet.test.support.WriteSuite;
import dev.linnet.test.write.Model.Account;
import dev.linnet.test.write.Model.Node;
import dev.linnet.test.write.Model.PlainAccount;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TransactionTest extends WriteSuite {

  private List<String> names() {
    return rows("SELECT [name] FROM [node] ORDER BY [name]");
  }

  @Test
  void afterARollbackTheChangesArePendingAgain() {
    scratch.table(Node.TABLE);
    scratch.execute("INSERT INTO [node] ([name]) VALUES ('kept'), ('gone')");
    Shop db = open();
    Table<Node> table = db.table(Node.class);
    Node kept = table.find(1).orElseThrow();
    var added = new Node("added");
    rolledBack(
        db,
        new IllegalStateException(),
        () -> {
          kept.next.set(added);
          db.submitChanges();
          added.name = "renamed";
          table.deleteOnSubmit(table.find(2).orElseThrow());
          db.submitChanges();
          assertThat(table.count(n -> n.next.get().name.equals("renamed"))).isOne();
        });
    assertThat(names()).containsExactly("gone", "kept");
    assertThat(Arrays.asList(added.id, kept.nextId)).containsExactly(0, null);
    assertThat(db.changeSet())
        .extracting(c -> c.inserts().size(), c -> c.updates().size(), c -> c.deletes().size())
        .containsExactly(1, 1, 1);
    db.submitChanges();
    assertThat(open().table(Node.class).toMap(n -> n.name, n -> "" + n.next.get().name))
        .isEqualTo(Map.of("kept", "renamed", "renamed", "null"));
  }

  @Test
  void nestsBySavepoint() {
    scratch.table(Node.TABLE);
    Shop db = open();
    long count =
        db.callInTransaction(
            Isolation.SERIALIZABLE,
            () -> {
              db.table(Node.class).insertOnSubmit(new Node("outer"));
              db.submitChanges();
              rolledBack(
                  db,
                  new IllegalStateException(),
                  () -> {
                    db.table(Node.class).insertOnSubmit(new Node("inner"));
                    db.submitChanges();
                  });
              db.rejectChanges();
              db.executeCommand(
                  scratch.quoted("INSERT INTO [node] ([name]) VALUES ({0}), ('{0}') -- {9}"),
                  "it's");
              return db.table(Node.class).count();
            });
    assertThat(count).isEqualTo(3);
    assertThat(names()).containsExactly("it's", "outer", "{0}");
  }

  @Test
  void aSubmitIsReadCommittedAndTheConnectionGoesBackAsItCame() {
    scratch.table(Node.TABLE);
    scratch.use(
        connection -> {
          int usual = connection.getTransactionIsolation();
          var levels = new ArrayList<Integer>();
          Runnable look = () -> levels.add(isolation(connection));
          try (var db =
              new Shop(
                  build(
                      b ->
                          b.writer(
                              Node.class,
                              new EntityWriter<Node>() {
                                @Override
                                public void insert(
                                    DataContext context, Node node, Runnable standard) {
                                  look.run();
                                  standard.run();
                                }
                              })),
                  connection)) {
            db.table(Node.class).insertOnSubmit(new Node("a"));
            db.submitChanges();
            db.inTransaction(Isolation.SERIALIZABLE, look);
          }
          assertThat(levels)
              .containsExactly(
                  server == Server.SQLITE ? usual : Connection.TRANSACTION_READ_COMMITTED,
                  Connection.TRANSACTION_SERIALIZABLE);
          assertThat(
                  List.of(
                      connection.isClosed(),
                      connection.getAutoCommit(),
                      connection.getTransactionIsolation()))
              .isEqualTo(List.of(false, true, usual));
          return null;
        });
    assertThat(names()).containsExactly("a");
  }

  private static int isolation(Connection connection) {
    try {
      return connection.getTransactionIsolation();
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  @Test
  void aFailedSubmitInTheCallersTransactionCanBeMended() {
    scratch.table(Node.TABLE);
    scratch.use(
        connection -> {
          connection.setAutoCommit(false);
          try (var db = new Shop(database, connection)) {
            db.executeCommand(scratch.quoted("INSERT INTO [node] ([name]) VALUES ('first')"));
            var child = new Node("first");
            child.next.set(new Node("parent"));
            db.table(Node.class).insertOnSubmit(child);
            assertThatThrownBy(db::submitChanges).isInstanceOf(DatabaseException.class);
            assertThat(child.next.get().id).isZero();
            child.name = "child";
            db.submitChanges();
            child.name = "child2";
            db.submitChanges();
          }
          assertThat(names()).as("not committed yet").isEmpty();
          connection.commit();
          return null;
        });
    assertThat(names()).containsExactly("child2", "first", "parent");
  }

  @Test
  void aRollbackByTheCallerIsNoticed() {
    scratch.table(Node.TABLE);
    scratch.use(
        connection -> {
          connection.setAutoCommit(false);
          try (var db = new Shop(database, connection)) {
            var node = new Node("a");
            db.table(Node.class).insertOnSubmit(node);
            db.submitChanges();
            connection.rollback();
            assertThat(db.table(Node.class).find(node.id)).isEmpty();
            assertThatThrownBy(db::changeSet).hasMessageContaining("rolled back");
            assertThatThrownBy(db::submitChanges).hasMessageContaining("rolled back");
          }
          connection.rollback();
          return null;
        });
  }

  @Test
  void anErrorThatIsCaughtNeverCommitsHalf() {
    scratch.table(Node.TABLE);
    Shop db = open();
    Throwable thrown =
        catchThrowable(
            () ->
                db.inTransaction(
                    Isolation.READ_COMMITTED,
                    () -> {
                      db.table(Node.class).insertOnSubmit(new Node("a"));
                      db.submitChanges();
                      assertThatThrownBy(() -> db.executeCommand("DELETE FROM nothing_there"))
                          .isInstanceOf(DatabaseException.class);
                    }));
    // Only PostgreSQL gives up the transaction; then the caller must hear of it.
    assertThat(thrown != null).isEqualTo(server == Server.POSTGRES);
    assertThat(names().size() + db.changeSet().inserts().size()).isOne();
  }

  @Test
  void forUpdateMakesOthersWait() {
    Model.accounts(scratch, 2);
    Shop db = open();
    Query<Account> locking = db.table(Account.class).where(a -> a.id == 1).forUpdate();
    if (server == Server.SQLITE) {
      assertThatThrownBy(locking::single)
          .isInstanceOf(TranslationException.class)
          .hasMessageContaining("no row locks");
      return;
    }
    assertThatThrownBy(locking::single).hasMessageContaining("inTransaction");
    assertThatThrownBy(() -> locking.select(a -> a.id).toList())
        .isInstanceOf(TranslationException.class);
    IntStream.range(0, 40)
        .parallel()
        .forEach(
            i -> {
              try (var own = new Shop(database)) {
                own.inTransaction(
                    Isolation.READ_COMMITTED,
                    () -> {
                      own.table(Account.class).forUpdate().single(a -> a.id == 1).balance++;
                      java.util.concurrent.locks.LockSupport.parkNanos(2_000_000);
                      own.submitChanges();
                    });
              }
            });
    assertThat(rows("SELECT [balance] FROM [account] WHERE [id] = 1")).containsExactly("140");
  }

  @Test
  void aQueryTimesOut() {
    Model.accounts(scratch, 1000);
    Shop db = open(build(b -> b.queryTimeout(Duration.ofMillis(1))));
    Table<PlainAccount> all = db.table(PlainAccount.class);
    Query<Integer> endless =
        all.selectMany(a -> all, (a, b) -> a.id + b.id)
            .selectMany(n -> all, (n, c) -> n + c.id)
            .selectMany(n -> all, (n, d) -> n + d.id);
    assertThatThrownBy(() -> endless.sumLong(n -> n))
        .isInstanceOf(DatabaseException.class)
        .hasMessageStartingWith("Query timeout");
    assertThat(all.count()).isEqualTo(1000);
  }

  @Test
  void aCursorHoldsItsConnectionUntilItIsClosed() {
    Model.accounts(scratch, 1200);
    Shop db = open();
    Table<Account> table = db.table(Account.class);
    try (Stream<Account> stream = table.stream()) {
      assertThat(Leaks.open()).isNotEmpty();
      assertThat(stream.limit(2).filter(a -> table.count(b -> b.id == a.id) == 1)).hasSize(2);
    }
    assertThat(Leaks.open()).isEmpty();
    assertThat(table.stream().mapToLong(a -> a.balance).sum()).isEqualTo(120_000);
    assertThat(Leaks.open()).isEmpty();
    Iterator<Account> abandoned = table.stream().iterator();
    db.close();
    assertThatThrownBy(abandoned::next).hasMessageContaining("closed");
  }

  @Test
  void aClosedOrSharedContextIsAnError() {
    loadShop();
    Shop db = open();
    Customer customer = db.customers().first();
    db.inTransaction(
        Isolation.READ_COMMITTED,
        () -> {
          assertThatThrownBy(() -> CompletableFuture.supplyAsync(() -> db.orders().count()).join())
              .hasMessageContaining("Another thread");
        });
    assertThat(CompletableFuture.supplyAsync(() -> db.orders().count()).join()).isEqualTo(70);
    db.close();
    assertThatThrownBy(() -> db.orders().count()).hasMessageContaining("closed");
    assertThatThrownBy(db::submitChanges).hasMessageContaining("closed");
    assertThatThrownBy(customer.orders::size).hasMessageContaining("closed");
  }
}
