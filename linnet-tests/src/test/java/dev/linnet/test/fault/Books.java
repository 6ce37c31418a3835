package dev.linnet.test.fault;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linnet.DataContext;
import dev.linnet.Database;
import dev.linnet.EntitySet;
import dev.linnet.mapping.Association;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Three tables that one submit changes together. */
final class Books {
  @Entity(table = "total")
  static class Total {
    @Column(primaryKey = true)
    int id;

    @Column int vouchers;
  }

  @Entity(table = "voucher")
  static class Voucher {
    @Column(primaryKey = true, generated = true)
    int id;

    @Column int number;

    @Association(otherKey = "voucherId")
    final EntitySet<Line> lines = new EntitySet<>();
  }

  @Entity(table = "line")
  static class Line {
    @Column(primaryKey = true, generated = true)
    int id;

    @Column int voucherId;
  }

  private Books() {}

  static void create(Database database) {
    database.schema(Total.class, Voucher.class).createTables();
    try (var db = new DataContext(database)) {
      db.table(Total.class).insertOnSubmit(new Total());
      db.submitChanges();
    }
  }

  /** Makes the changes of one booking, without submitting them. */
  static void prepare(DataContext db) {
    var voucher = new Voucher();
    voucher.number = ++db.table(Total.class).single().vouchers;
    voucher.lines.addAll(List.of(new Line(), new Line()));
    db.table(Voucher.class).insertOnSubmit(voucher);
  }

  static void book(DataContext db) {
    prepare(db);
    db.submitChanges();
  }

  /**
   * Returns the number of bookings, having checked that each is whole. It waits for one that is
   * being committed.
   */
  static long count(Database database) {
    try (var db = new DataContext(database)) {
      db.table(Total.class).executeUpdate(t -> t.vouchers = t.vouchers + 0 * t.id);
      long count = db.table(Total.class).single().vouchers;
      assertThat(List.of(db.table(Voucher.class).count(), db.table(Line.class).count()))
          .containsExactly(count, 2 * count);
      return count;
    }
  }

  /** Books until it is killed, and prints a line after each. */
  public static void main(String[] arguments) throws IOException {
    Database database = Database.of(Files.readString(Path.of(arguments[0])));
    var db = new DataContext(database);
    while (true) {
      book(db);
      System.out.println("booked");
    }
  }
}
