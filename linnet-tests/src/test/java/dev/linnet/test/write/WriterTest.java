package dev.linnet.test.write;

import static dev.linnet.test.write.Library.BOOKS;
import static dev.linnet.test.write.Library.book;
import static dev.linnet.test.write.Library.shelf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.linnet.ChangeSet;
import dev.linnet.DataContext;
import dev.linnet.Database;
import dev.linnet.EntityWriter;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;
import dev.linnet.mapping.Inheritance;
import dev.linnet.sample.Shop;
import dev.linnet.test.support.Sneaky;
import dev.linnet.test.support.WriteSuite;
import dev.linnet.test.write.Library.Book;
import dev.linnet.test.write.Library.Page;
import dev.linnet.test.write.Library.Shelf;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class WriterTest extends WriteSuite {
  interface Stamped {}

  abstract static class Audited implements Stamped {
    @Column String author;
  }

  @Entity(table = "vehicle")
  @Inheritance(code = "V", type = Vehicle.class, isDefault = true)
  @Inheritance(code = "C", type = Car.class)
  static class Vehicle extends Audited {
    @Column(primaryKey = true, generated = true)
    int id;

    @Column(discriminator = true)
    String kind;
  }

  static class Car extends Vehicle {}

  private static EntityWriter<Object> signing(String name) {
    return new EntityWriter<>() {
      @Override
      public void insert(DataContext db, Object entity, Runnable standard) {
        ((Audited) entity).author = Objects.toString(((Audited) entity).author, "") + name;
        standard.run();
      }
    };
  }

  private static <T> EntityWriter<T> onInsert(
      BiConsumer<DataContext, T> before, Consumer<T> after) {
    return new EntityWriter<>() {
      @Override
      public void insert(DataContext db, T entity, Runnable standard) {
        before.accept(db, entity);
        standard.run();
        after.accept(entity);
      }
    };
  }

  private <T> Shop with(Class<T> type, EntityWriter<T> writer) {
    return open(build(b -> b.writer(type, writer)));
  }

  @Test
  void theMostGeneralWriterComesFirst() {
    scratch.table("[vehicle] ([id] identity, [kind] varchar(1), [author] varchar(9))");
    Database signed =
        build(
            b ->
                b.writer(Car.class, signing("c"))
                    .writer(Vehicle.class, signing("v"))
                    .writer(Stamped.class, signing("s"))
                    .writer(Audited.class, signing("a")));
    Shop db = open(signed);
    db.table(Vehicle.class).insertAllOnSubmit(List.of(new Vehicle(), new Car()));
    db.submitChanges();
    try (var own =
        new DataContext(signed) {
          @Override
          protected EntityWriter<?> writer(Class<?> type) {
            return Vehicle.class.isAssignableFrom(type) ? signing("o") : null;
          }
        }) {
      own.table(Vehicle.class).insertOnSubmit(new Car());
      own.submitChanges();
    }
    assertThat(rows("SELECT [author] FROM [vehicle] ORDER BY [id]"))
        .containsExactly("sav", "savc", "sao");
  }

  @Test
  void whatAWriterAddsOrChangesIsWrittenOnce() {
    Library.create(scratch, "");
    var fails = new AtomicBoolean(true);
    Shop db =
        open(
            build(
                b ->
                    b.writer(
                            Shelf.class,
                            WriterTest.<Shelf>onInsert(
                                (context, shelf) -> {
                                  shelf.books.add(new Book("c"));
                                  context.table(Book.class).insertOnSubmit(new Book("d"));
                                  context
                                      .table(Page.class)
                                      .deleteOnSubmit(context.table(Page.class).first());
                                  book(context, 1).title += "!";
                                },
                                shelf -> shelf.name = "no" + Integer.signum(shelf.id)))
                        .writer(
                            Book.class,
                            WriterTest.<Book>onInsert(
                                (context, book) -> {
                                  if (book.title.equals("d")) book.shelf.set(shelf(context, 2));
                                },
                                book -> {
                                  if (fails.getAndSet(false)) Sneaky.raise(new IOException());
                                }))));
    var shelf = new Shelf();
    db.table(Shelf.class).insertOnSubmit(shelf);
    assertThatThrownBy(db::submitChanges).isInstanceOf(IOException.class);
    assertThat(db.changeSet()).isEqualTo(new ChangeSet(List.of(shelf), List.of(), List.of()));
    assertThat(shelf.id + shelf.name + shelf.books + book(db, 1).title).isEqualTo("0null[]a");

    db.submitChanges();
    assertThat(rows(BOOKS)).containsExactly("a!,top", "b,top", "c,no1", "d,low");
    assertThat(rows("SELECT * FROM [page]")).hasSize(1);
    assertThat(db.changeSet().isEmpty()).isTrue();
  }

  @Test
  void aMarkInPlaceOfADeleteIsWritten() {
    Library.create(scratch, "");
    Shop db =
        with(
            Book.class,
            new EntityWriter<>() {
              @Override
              public void delete(DataContext context, Book book, Runnable standard) {
                book.title = "gone";
                if (book.id == 1) return;
                context.executeCommand(scratch.quoted("DELETE FROM [page]"));
                book.shelf.set(shelf(context, 2));
              }
            });
    db.table(Book.class).deleteAllOnSubmit(db.table(Book.class));
    db.submitChanges();
    assertThat(rows(BOOKS)).containsExactlyInAnyOrder("gone,top", "gone,low");
  }

  @Test
  void aSetThatLoadsDuringASubmitDoesNotOrphanAMovedChild() {
    Library.create(scratch, "");
    Shop db =
        with(
            Book.class,
            new EntityWriter<>() {
              @Override
              public void update(DataContext context, Book book, Book original, Runnable standard) {
                assertThat(shelf(context, 1).books).hasSize(1);
                standard.run();
              }
            });
    db.table(Book.class).find(1).orElseThrow().shelf.set(shelf(db, 2));
    db.submitChanges();
    db.submitChanges();
    assertThat(rows(BOOKS)).containsExactly("a,low", "b,top");
  }

  private Shop beforeDelete(BiConsumer<DataContext, Shelf> work) {
    return with(
        Shelf.class,
        new EntityWriter<>() {
          @Override
          public void delete(DataContext context, Shelf shelf, Runnable standard) {
            work.accept(context, shelf);
            standard.run();
          }
        });
  }

  @Test
  void childrenThatAWriterMovesOrDeletesGoBeforeTheirParent() {
    Library.create(scratch, "ON DELETE CASCADE");
    List<BiConsumer<DataContext, Book>> moves =
        List.of(
            (context, book) ->
                book.shelf.set(context.table(Shelf.class).orderByDescending(s -> s.id).first()),
            (context, book) -> book.shelfId++);
    scratch.execute("INSERT INTO [shelf] ([name]) VALUES ('last')");
    for (int i = 0; i < 2; i++) {
      BiConsumer<DataContext, Book> move = moves.get(1 - i);
      Shop db =
          beforeDelete((context, shelf) -> shelf.books.forEach(book -> move.accept(context, book)));
      db.table(Shelf.class).deleteOnSubmit(shelf(db, i + 1));
      db.submitChanges();
    }
    assertThat(rows(BOOKS)).containsExactly("a,last", "b,last");

    Shop db =
        beforeDelete((context, shelf) -> context.table(Book.class).deleteAllOnSubmit(shelf.books));
    db.table(Shelf.class).deleteOnSubmit(shelf(db, 3));
    sent();
    db.submitChanges();
    assertThat(writes()).containsExactly("DELETE book", "DELETE book", "DELETE shelf");
  }

  @Test
  void aWritersMoveThatComesTooLateIsRefused() {
    Library.create(scratch, "ON DELETE CASCADE");
    Shop db = beforeDelete((context, shelf) -> context.table(Page.class).first().bookId = 3);
    scratch.execute("INSERT INTO [book] ([title], [shelfId]) VALUES ('c', 2)");
    db.table(Shelf.class).deleteOnSubmit(shelf(db, 1));
    assertThatThrownBy(db::submitChanges)
        .hasMessageContaining("Page [1] would have lost the parent");
    assertThat(rows("SELECT * FROM [page]")).hasSize(2);
  }

  @Test
  void aDeleteThatIsPutOffDoesNotTakeARowThatWasMovedUnderIt() {
    Library.create(scratch, "ON DELETE CASCADE");
    scratch.execute("INSERT INTO [book] ([title], [shelfId]) VALUES ('c', 2), ('d', 2)");
    Shop db = beforeDelete((context, shelf) -> book(context, 4).shelf.set(shelf(context, 1)));
    db.table(Page.class).first().bookId = 3;
    db.table(Shelf.class).deleteOnSubmit(shelf(db, 2));
    assertThatThrownBy(db::submitChanges)
        .hasMessageContaining("Page [1] would have lost the parent");
    assertThat(rows("SELECT [bookId] FROM [page]")).containsExactly("1", "1");
  }

  @Test
  void aClassThatIsBuiltByHandNeedsNoCode() {
    scratch.table("[vehicle] ([id] identity, [kind] varchar(1), [author] varchar(9))");
    scratch.execute("INSERT INTO [vehicle] ([kind]) VALUES ('C')");
    var car = new Car();
    car.id = 1;
    Shop db = open();
    db.table(Vehicle.class).deleteOnSubmit(car);
    db.submitChanges();
    assertThat(rows("SELECT * FROM [vehicle]")).isEmpty();
  }

  @Test
  void writersThatNeverFinishAreRefused() {
    Library.create(scratch, "");
    Shop db =
        with(
            Shelf.class,
            onInsert(
                (context, shelf) -> context.table(Shelf.class).insertOnSubmit(new Shelf()),
                shelf -> {}));
    db.table(Shelf.class).insertOnSubmit(new Shelf());
    assertThatThrownBy(db::submitChanges).hasMessageContaining("after 100 rounds");
    assertThat(rows("SELECT * FROM [shelf]")).hasSize(2);
  }
}
