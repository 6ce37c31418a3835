package dev.linnet.test.write;

import dev.linnet.DataContext;
import dev.linnet.Deferred;
import dev.linnet.EntityRef;
import dev.linnet.EntitySet;
import dev.linnet.mapping.Association;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;
import dev.linnet.test.support.Scratch;

/** Shelves, their books and those books' pages, for the tests of relationships and rollbacks. */
final class Library {
  private Library() {}

  @Entity(table = "shelf")
  static class Shelf {
    @Column(primaryKey = true, generated = true)
    int id;

    @Column String name;

    @Association(otherKey = "shelfId", deleteOnNull = true)
    final EntitySet<Book> books = EntitySet.of(this, b -> b.shelf);
  }

  @Entity(table = "book")
  static class Book {
    @Column(primaryKey = true, generated = true)
    int id;

    @Column String title;
    @Column Integer shelfId;

    @Column(version = true)
    int version;

    @Column final Deferred<String> blurb = new Deferred<>();

    @Association(thisKey = "shelfId", foreignKey = true)
    final EntityRef<Shelf> shelf = EntityRef.of(this, s -> s.books);

    @Association(otherKey = "bookId", deleteOnNull = true)
    final EntitySet<Page> pages = new EntitySet<>();

    Book() {}

    Book(String title) {
      this.title = title;
    }
  }

  @Entity(table = "page")
  static class Page {
    @Column(primaryKey = true, generated = true)
    int id;

    @Column int bookId;
  }

  static final String BOOKS =
      "SELECT b.[title], s.[name] FROM [book] b LEFT JOIN [shelf] s ON s.[id] = b.[shelfId] ORDER BY b.[title]";

  /** Makes the shelves top and low, the books a and b on top, and two pages of a. */
  static void create(Scratch scratch, String onDelete) {
    scratch.table("[shelf] ([id] identity, [name] varchar(9))");
    scratch.table(
        "[book] ([id] identity, [title] varchar(9), [shelfId] int REFERENCES [shelf] ([id]) "
            + onDelete
            + ", [version] int DEFAULT 1, [blurb] varchar(9))");
    scratch.table(
        "[page] ([id] identity, [bookId] int NOT NULL REFERENCES [book] ([id]) " + onDelete + ")");
    scratch.execute("INSERT INTO [shelf] ([name]) VALUES ('top'), ('low')");
    scratch.execute(
        "INSERT INTO [book] ([title], [shelfId], [blurb]) VALUES ('a', 1, 'old'), ('b', 1, 'old')");
    scratch.execute("INSERT INTO [page] ([bookId]) VALUES (1), (1)");
  }

  static Shelf shelf(DataContext db, int id) {
    return db.table(Shelf.class).find(id).orElseThrow();
  }

  static Book book(DataContext db, int id) {
    return db.table(Book.class).find(id).orElseThrow();
  }
}
