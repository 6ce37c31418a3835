package dev.linnet.test.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.linnet.Database;
import dev.linnet.DatabaseException;
import dev.linnet.EntityRef;
import dev.linnet.EntitySet;
import dev.linnet.Schema;
import dev.linnet.mapping.Association;
import dev.linnet.mapping.AutoSync;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.DeleteRule;
import dev.linnet.mapping.Entity;
import dev.linnet.sample.Shipper;
import dev.linnet.sample.Shop;
import dev.linnet.test.support.Plain;
import dev.linnet.test.support.WriteSuite;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SchemaTest extends WriteSuite {
  @Entity(table = "dept")
  static class Dept {
    @Column(primaryKey = true, generated = true)
    long id;

    @Column(unique = true, nullable = false)
    String name;

    @Column UUID bossId;

    @Column(version = true)
    int version;

    @Association(
        thisKey = "bossId",
        foreignKey = true,
        unique = true,
        name = "has a boss",
        deleteRule = DeleteRule.SET_NULL)
    final EntityRef<Worker> boss = new EntityRef<>();

    @Association(otherKey = "deptId")
    final EntitySet<Worker> staff = EntitySet.of(this, w -> w.dept);
  }

  @Entity(table = "worker")
  static class Worker {
    @Column(primaryKey = true, generated = true)
    UUID id;

    @Column long deptId;

    @Column(dbType = "money CHECK (1 = 1)")
    BigDecimal pay = BigDecimal.TEN;

    @Column(dbType = "money", expression = "[pay] * 12")
    BigDecimal yearly;

    @Column(dbType = "NVarChar(9) DEFAULT 'new' NOT NULL", autoSync = AutoSync.ON_INSERT)
    String rank;

    @Association(thisKey = "deptId", foreignKey = true, deleteRule = DeleteRule.CASCADE)
    final EntityRef<Dept> dept = EntityRef.of(this, d -> d.staff);
  }

  private static Dept dept(String name) {
    var dept = new Dept();
    dept.name = name;
    dept.boss.set(new Worker());
    dept.staff.add(dept.boss.get());
    return dept;
  }

  @Test
  void keysCyclesAndComputedColumns() {
    database.schema(Dept.class).createTables();
    Shop db = open();
    Dept sales = dept("sales");
    db.table(Dept.class).insertAllOnSubmit(List.of(sales, dept("Sales"), dept("sales ")));
    db.submitChanges();
    Worker boss = sales.boss.get();
    assertThat(List.of(boss.yearly.intValue(), boss.rank, sales.bossId))
        .isEqualTo(List.of(120, "new", boss.id));
    assertThat(db.table(Dept.class).count(d -> d.name.equals("sales"))).isOne();

    Shop other = open();
    other.table(Dept.class).insertOnSubmit(dept("sales"));
    assertThatThrownBy(other::submitChanges).isInstanceOf(DatabaseException.class);
    assertThatThrownBy(() -> db.table(Worker.class).executeUpdate(w -> w.deptId = 99))
        .isInstanceOf(DatabaseException.class);
    assertThatThrownBy(() -> db.table(Dept.class).executeUpdate(d -> d.bossId = boss.id))
        .isInstanceOf(DatabaseException.class);
    db.table(Worker.class).where(w -> w == boss).executeDelete();
    db.table(Dept.class).where(d -> d.name.equals("Sales")).executeDelete();
    assertThat(
            List.of(
                db.table(Dept.class).count(d -> d.bossId == null), db.table(Worker.class).count()))
        .containsExactly(1L, 1L);
  }

  /** What Linnet creates is a stored format; docs/mapping.md has the same table. */
  @Test
  void everyTypeHasItsColumn() {
    Schema schema = database.schema(TypesTest.Every.class);
    List<String> types =
        schema
            .ddl()
            .lines()
            .filter(line -> line.matches("  [\"`].*"))
            .map(line -> line.replaceAll("^  \\S+ |,$", ""))
            .toList();
    assertThat(String.join("; ", types))
        .isEqualTo(
            by(
                "INTEGER NOT NULL; BOOLEAN; SMALLINT; SMALLINT; BIGINT; REAL; DOUBLE PRECISION; VARCHAR(1); VARCHAR; DECIMAL(38, 10); DECIMAL(65, 0); VARBINARY; UUID; VARCHAR; VARCHAR; DATE; TIME(9); TIMESTAMP(9); TIMESTAMP(9) WITH TIME ZONE; TIMESTAMP(9) WITH TIME ZONE; BIGINT",
                "INTEGER NOT NULL; INTEGER; SMALLINT; SMALLINT; INTEGER; REAL; REAL; VARCHAR(1); TEXT; DECIMAL(38, 10); TEXT; BLOB; TEXT; TEXT; TEXT; TEXT; TEXT; TEXT; TEXT; TEXT; INTEGER",
                "INTEGER NOT NULL; BOOLEAN; SMALLINT; SMALLINT; BIGINT; REAL; DOUBLE PRECISION; VARCHAR(1); TEXT; DECIMAL(38, 10); DECIMAL(65, 0); BYTEA; UUID; TEXT; TEXT; DATE; TIME; TIMESTAMP; TIMESTAMPTZ; TIMESTAMPTZ; BIGINT",
                "INT NOT NULL; BOOLEAN; SMALLINT; SMALLINT; BIGINT; FLOAT; DOUBLE; VARCHAR(1); LONGTEXT; DECIMAL(38, 10); DECIMAL(65, 0); LONGBLOB; CHAR(36); VARCHAR(255); VARCHAR(255); DATE; TIME(6); DATETIME(6); DATETIME(6); DATETIME(6); BIGINT"));
    schema.createTables();
    TypesTest.Every row = TypesTest.full();
    Shop db = open();
    db.table(TypesTest.Every.class).insertOnSubmit(row);
    db.submitChanges();
    assertThat(Plain.of(open().table(TypesTest.Every.class).single(), true))
        .isEqualTo(Plain.of(row, true));
    assertThat(
            Plain.of(
                    open()
                        .executeQuery(
                            TypesTest.Every.class, scratch.quoted("SELECT * FROM [every]"))
                        .get(0),
                    true)
                .toString()
                .replace("1.23457,", "1.234567,"))
        .isEqualTo(Plain.of(row, true).toString());
    assertThat(rows("SELECT [named], [span], [day], [uuid] FROM [every]"))
        .containsExactly("BLUE,90000000000000,2024-02-29,f47ac10b-58cc-4372-a567-0e02b2c3d479");
  }

  @Entity(table = "broken")
  static class Broken {
    @Column(primaryKey = true)
    int id;

    @Column(expression = "no such ((")
    int bad;
  }

  @Test
  void aFailureChangesNothing() {
    assertThatThrownBy(() -> database.schema(Shipper.class, Broken.class).createTables())
        .isInstanceOf(DatabaseException.class);
    scratch.table("[WORKER] ([id] int)");
    assertThatThrownBy(() -> database.schema(Dept.class).createTables())
        .hasMessageContaining("exist already: [worker]");
    for (String table : List.of("dept", "Shippers"))
      assertThatThrownBy(() -> rows("SELECT * FROM [" + table + "]")).hasMessageContaining(table);
  }

  @Test
  void aWholeDatabase(@TempDir Path folder) {
    String url =
        by(
            "jdbc:h2:" + folder.resolve("new"),
            "jdbc:sqlite:" + folder.resolve("new.db"),
            scratch.url.replace("/linnet_", "/linnet_new_"),
            scratch.url.replace("/linnet_", "/linnet_new_"));
    try (Database fresh = Database.of(url)) {
      Schema schema = fresh.schema(Shop.class);
      assertThat(schema.databaseExists()).isFalse();
      try {
        schema.createDatabase();
        assertThat(schema.databaseExists()).isTrue();
        assertThatThrownBy(schema::createDatabase).hasMessageContaining("exists already");
        try (var db = new Shop(fresh)) {
          assertThat(db.orderDetails().count()).isZero();
        }
      } finally {
        schema.deleteDatabase();
      }
      assertThat(schema.databaseExists()).isFalse();
    }
    assertThat(database.schema(Shop.class).ddl())
        .containsIgnoringCase("CREATE INDEX")
        .contains("FK_Orders_customerId");
    assertThatThrownBy(() -> database.schema(Shop.class).databaseExists())
        .hasMessageContaining("JDBC URL");
  }
}
