package dev.linnet.test.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.linnet.ChangeConflictException;
import dev.linnet.DatabaseException;
import dev.linnet.EntitySet;
import dev.linnet.LinnetException;
import dev.linnet.RefreshMode;
import dev.linnet.mapping.Association;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;
import dev.linnet.sample.Shop;
import dev.linnet.test.support.Server;
import dev.linnet.test.support.WriteSuite;
import java.io.StringWriter;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Submits on tables whose foreign keys, indexes and triggers do things of their own. */
class SchemaActionTest extends WriteSuite {
  @Entity(table = "node")
  static class Node {
    @Column(primaryKey = true)
    int id;

    @Column Integer up;
    @Column String code;

    @Column(version = true)
    int version;

    @Association(otherKey = "up")
    final EntitySet<Node> downs = new EntitySet<>();
  }

  private static final String NODES = "SELECT [id], [up] FROM [node] ORDER BY [id]";

  private void chain(String up) {
    scratch.table(
        "[node] ([id] int PRIMARY KEY, [up] "
            + up
            + " REFERENCES [node] ([id]) ON DELETE CASCADE, [code] varchar(9) UNIQUE, [version] int DEFAULT 1)");
    scratch.execute(
        "INSERT INTO [node] ([id], [up], [code]) VALUES (1, 1, 'a'), (2, 1, 'b'), (3, 2, 'c'), (4, 3, 'd'), (5, 4, 'e')");
  }

  private static Node node(Shop db, int id) {
    return db.table(Node.class).find(id).orElseThrow();
  }

  @Test
  void aRowLeavesBeforeACascadeReachesIt() {
    chain("int");
    Shop db = open();
    var moved = new Node();
    moved.id = 4;
    moved.up = 1;
    moved.version = 1;
    db.table(Node.class).attachAsModified(moved);
    db.table(Node.class).deleteOnSubmit(node(db, 2));
    db.submitChanges();
    assertThat(rows(NODES)).containsExactly("1,1", "4,1", "5,4");
  }

  @Test
  void trackedObjectsFollowACascade() {
    chain("int");
    Shop db = open();
    node(db, 5).code = "x";
    db.table(Node.class).deleteAllOnSubmit(List.of(node(db, 2), node(db, 4)));
    db.submitChanges();
    assertThat(rows(NODES)).containsExactly("1,1");
    assertThat(db.table(Node.class).find(5)).isEmpty();
  }

  @Test
  void aMoveIntoACascadeIsRefused() {
    chain("int NOT NULL");
    Shop db = open();
    node(db, 5).up = 3;
    db.table(Node.class).deleteOnSubmit(node(db, 2));
    assertThatThrownBy(db::submitChanges)
        .hasMessageContaining("Node [5] would have lost the parent");

    db.rejectChanges();
    var twin = new Node();
    twin.id = 4;
    twin.up = 1;
    twin.downs.addAll(node(db, 4).downs);
    db.table(Node.class).deleteOnSubmit(node(db, 4));
    db.table(Node.class).insertOnSubmit(twin);
    assertThatThrownBy(db::submitChanges)
        .hasMessageContaining("Node [5] would have lost the parent");
    assertThat(rows(NODES)).hasSize(5);
  }

  @Test
  void aTemporaryNullNeverCascades() {
    chain("int");
    scratch.table("[tag] ([code] varchar(9) REFERENCES [node] ([code]) ON UPDATE CASCADE)");
    scratch.execute("INSERT INTO [tag] VALUES ('b'), ('c')");
    Shop db = open();
    node(db, 2).code = "c";
    node(db, 3).code = "b";
    assertThatThrownBy(db::submitChanges)
        .isInstanceOf(DatabaseException.class)
        .hasMessageContaining("through [Node.code]");
    node(db, 3).code = "x";
    db.submitChanges();
    assertThat(rows("SELECT * FROM [tag] ORDER BY 1")).containsExactly("c", "x");
  }

  @Entity(table = "address")
  static class Address {
    @Column(primaryKey = true)
    int id;

    @Column boolean preferred;
  }

  @Test
  void aPartialIndexOverAColumnThatIsNotMapped() {
    boolean partial = server == Server.SQLITE || server == Server.POSTGRES;
    scratch.table(
        "[address] ([id] int PRIMARY KEY, [owner (1)] int, [preferred] boolean NOT NULL"
            + (partial
                ? ")"
                : ", [slot] int GENERATED ALWAYS AS (CASE WHEN [preferred] THEN [owner (1)] END))"));
    scratch.execute(
        "CREATE UNIQUE INDEX [one] ON [address] "
            + (partial
                ? "(/* ) */ [owner (1)]) WHERE [address].[preferred] AND 'a?' <> ','"
                : "([slot])"));
    scratch.execute(
        "INSERT INTO [address] ([id], [owner (1)], [preferred]) VALUES (1, 7, FALSE), (2, 7, TRUE), (3, 8, TRUE), (4, 8, FALSE)");
    Shop db = open();
    db.table(Address.class).toList().forEach(address -> address.preferred ^= true);
    db.submitChanges();
    assertThat(rows("SELECT [id] FROM [address] WHERE [preferred] ORDER BY 1"))
        .containsExactly("1", "4");
  }

  @Entity(table = "bill")
  static class Bill {
    @Column(primaryKey = true)
    int id;

    @Column int total;
  }

  @Entity(table = "line")
  static class Line {
    @Column(primaryKey = true)
    int id;

    @Column int billId;
  }

  /** H2's triggers are Java. */
  public static class Lowering implements org.h2.api.Trigger {
    @Override
    public void fire(Connection connection, Object[] old, Object[] now) throws SQLException {
      try (Statement sql = connection.createStatement()) {
        sql.execute("UPDATE \"bill\" SET \"total\" = \"total\" - 1 WHERE \"id\" = " + old[1]);
      }
    }
  }

  @Test
  void aSubmitsOwnTriggerIsNoConflictButAnotherUserIs() {
    scratch.table("[bill] ([id] int PRIMARY KEY, [total] int)");
    scratch.table("[line] ([id] int PRIMARY KEY, [billId] int REFERENCES [bill] ([id]))");
    String lower = "UPDATE [bill] SET [total] = [total] - 1 WHERE [id] = OLD.[billId];";
    if (server == Server.POSTGRES)
      scratch.execute(
          "CREATE FUNCTION lowering() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN "
              + lower
              + " RETURN OLD; END'");
    String body = "BEGIN " + lower + " END";
    scratch.execute(
        "CREATE TRIGGER gone AFTER DELETE ON [line] FOR EACH ROW "
            + by(
                "CALL '" + Lowering.class.getName() + "'",
                body,
                "EXECUTE FUNCTION lowering()",
                body));
    scratch.execute("INSERT INTO [bill] VALUES (1, 1), (2, 1)");
    scratch.execute("INSERT INTO [line] VALUES (1, 1), (2, 2)");
    Shop db = open();
    db.table(Bill.class).deleteAllOnSubmit(db.table(Bill.class));
    db.table(Line.class).deleteAllOnSubmit(db.table(Line.class));
    scratch.execute("UPDATE [bill] SET [total] = 5 WHERE [id] = 2");
    ChangeConflictException e =
        catchThrowableOfType(ChangeConflictException.class, db::submitChanges);
    assertThat(e).hasMessageContaining("Bill [2] was changed in [total]");
    e.resolveAll(RefreshMode.KEEP_CHANGES);
    var locked = new ArrayList<Boolean>();
    if (server == Server.SQLITE)
      db.setLog(
          new StringWriter() {
            @Override
            public void write(String text) {
              if (text.contains("SELECT")) locked.add(isLocked());
            }
          });
    db.submitChanges();
    assertThat(rows("SELECT * FROM [bill]")).isEmpty();
    // SQLite does not wait for the lock on behalf of a transaction that has read.
    if (server == Server.SQLITE)
      assertThat(locked).as("whether each read held the write lock").endsWith(true);
  }

  private boolean isLocked() {
    return scratch.use(
        connection -> {
          try (Statement statement = connection.createStatement()) {
            statement.execute("PRAGMA busy_timeout = 0");
            statement.execute("BEGIN IMMEDIATE");
            statement.execute("ROLLBACK");
            return false;
          } catch (SQLException busy) {
            return busy.getMessage().contains("SQLITE_BUSY");
          }
        });
  }

  @Entity(table = "front")
  static class Front {
    @Column(primaryKey = true, generated = true)
    Integer id;

    @Column int total;
  }

  /** SQLite and PostgreSQL can drop a write without an error; the others must fail it. */
  @Test
  void aWriteThatTheDatabaseDropsIsRefused() {
    scratch.table("[bill] ([id] int PRIMARY KEY, [total] int CHECK ([total] >= 0))");
    scratch.execute("INSERT INTO [bill] VALUES (1, 1)");
    if (server == Server.POSTGRES)
      scratch.execute(
          "CREATE FUNCTION nothing() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NULL; END'");
    boolean drops = server == Server.SQLITE || server == Server.POSTGRES;
    for (String verb : drops ? List.of("INSERT", "UPDATE") : List.<String>of())
      scratch.execute(
          "CREATE TRIGGER no_"
              + verb
              + " BEFORE "
              + verb
              + " ON [bill] FOR EACH ROW "
              + (server == Server.SQLITE
                  ? "BEGIN SELECT RAISE(IGNORE); END"
                  : "EXECUTE FUNCTION nothing()"));
    Shop db = open();
    db.table(Bill.class).single().total = -1;
    assertThatThrownBy(db::submitChanges)
        .hasMessageContaining(drops ? "skipped the write of Bill [1]" : "UPDATE");
    db.rejectChanges();
    var bill = new Bill();
    bill.total = -1;
    db.table(Bill.class).insertOnSubmit(bill);
    assertThatThrownBy(db::submitChanges).hasMessageContaining(drops ? "drops the row" : "INSERT");
  }

  @Test
  void anInsertThroughAViewGetsItsKeyOrIsRefused() {
    scratch.table("[back] ([id] identity, [total] int)");
    scratch.execute("CREATE VIEW [front] AS SELECT * FROM [back]");
    if (server == Server.SQLITE)
      scratch.execute(
          "CREATE TRIGGER put INSTEAD OF INSERT ON [front] BEGIN INSERT INTO [back] ([total]) VALUES (NEW.[total]); END");
    Shop db = open();
    var front = new Front();
    db.table(Front.class).insertOnSubmit(front);
    boolean refused = server == Server.H2 || server == Server.SQLITE;
    if (refused) assertThatThrownBy(db::submitChanges).isInstanceOf(LinnetException.class);
    else db.submitChanges();
    assertThat(rows("SELECT [id] FROM [back]"))
        .isEqualTo(refused ? List.of() : List.of("" + front.id));
  }
}
