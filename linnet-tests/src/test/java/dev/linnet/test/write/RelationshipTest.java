package dev.linnet.test.write;

import static dev.linnet.test.write.Library.BOOKS;
import static dev.linnet.test.write.Library.book;
import static dev.linnet.test.write.Library.shelf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.linnet.ChangeConflictException;
import dev.linnet.EntityRef;
import dev.linnet.RefreshMode;
import dev.linnet.mapping.Association;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;
import dev.linnet.sample.Shop;
import dev.linnet.test.support.WriteSuite;
import dev.linnet.test.write.Library.Book;
import dev.linnet.test.write.Library.Page;
import dev.linnet.test.write.Library.Shelf;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The key member, the reference and the set are one account of a relationship. */
class RelationshipTest extends WriteSuite {
  @BeforeEach
  void create() {
    Library.create(scratch, "");
  }

  @Test
  void aMoveIsNeverADelete() {
    Shop db = open();
    Book a = shelf(db, 1).books.remove(0);
    a.shelfId = 2;
    Book b = book(db, 2);
    b.shelf.set(null);
    b.shelfId = 2;
    assertThatThrownBy(db::submitChanges).hasMessageContainingAll("Book.shelfId", "contradicts");
    shelf(db, 2).books.add(b);
    db.submitChanges();
    assertThat(rows(BOOKS)).containsExactly("a,low", "b,low");
    assertThat(shelf(db, 2).books).containsExactly(a, b);

    shelf(db, 1).books.add(a);
    db.table(Shelf.class).deleteOnSubmit(shelf(db, 1));
    assertThatThrownBy(db::submitChanges)
        .hasMessageContainingAll("Book [1] is given a parent", "deleted");
  }

  @Test
  void anOrphansOrphansGoWithIt() {
    Shop db = open();
    Book a = book(db, 1);
    a.pages.add(new Page());
    book(db, 2).pages.add(db.table(Page.class).find(2).orElseThrow());
    var unwanted = new Book("c");
    unwanted.pages.add(new Page());
    db.table(Book.class).insertOnSubmit(unwanted);
    shelf(db, 1).books.add(unwanted);
    shelf(db, 1).books.removeAll(List.of(a, unwanted));
    db.submitChanges();
    assertThat(rows(BOOKS)).containsExactly("b,top");
    assertThat(rows("SELECT * FROM [page]")).containsExactly("2,2");
  }

  @Test
  void aChildThatIsMovedAndDeletedLeavesBothSets() {
    Shop db = open();
    Book b = shelf(db, 1).books.get(1);
    shelf(db, 2).books.load();
    shelf(db, 2).books.add(b);
    db.table(Book.class).deleteOnSubmit(b);
    db.submitChanges();
    assertThat(List.of(shelf(db, 1).books.size(), shelf(db, 2).books.size())).containsExactly(1, 0);
  }

  @Test
  void aParentWithAGeneratedKeyIsLinkedUnlessItsInsertIsAskedFor() {
    Shop db = open();
    var stub = new Shelf();
    stub.id = 2;
    book(db, 1).shelf.set(stub);
    Shelf copy = db.table(Shelf.class).untracked().single(s -> s.id == 1);
    copy.name = "copy";
    db.table(Shelf.class).insertOnSubmit(copy);
    book(db, 2).shelf.set(copy);
    db.submitChanges();
    assertThat(rows(BOOKS)).containsExactly("a,low", "b,copy");
    assertThat(rows("SELECT * FROM [shelf]")).hasSize(3);

    book(db, 2).pages.add(db.table(Page.class).untracked().first());
    assertThatThrownBy(db::submitChanges).hasMessageContainingAll("Book.pages", "Attach it");
  }

  @Test
  void aCopyKeepsItsDeferredColumns() {
    Shop db = open();
    Book copy = db.table(Book.class).untracked().single(b -> b.id == 1);
    assertThatThrownBy(() -> db.table(Book.class).insertOnSubmit(copy))
        .hasMessageContaining("Book.blurb has not been read");
    assertThat(copy.blurb.get()).isEqualTo("old");
    db.table(Book.class).insertOnSubmit(copy);
    db.submitChanges();
    assertThat(rows("SELECT [blurb] FROM [book] WHERE [id] = 3")).containsExactly("old");
  }

  @Test
  void editsOfADetachedGraphAreWritten() {
    Shop first = open();
    Shelf top = first.table(Shelf.class).include(s -> s.books).single(s -> s.id == 1);
    first.close();
    Book a = top.books.get(0);
    top.books.remove(1);
    a.shelfId = 2;
    a.blurb.set("new");

    Shop db = open();
    db.table(Shelf.class).attach(top);
    db.table(Book.class).attachAll(top.books);
    assertThat(db.changeSet().deletes()).hasSize(1);
    assertThat(db.changeSet().updates()).as("for its deferred column").containsExactly(a);
    db.table(Book.class).attachAsModified(a);
    db.submitChanges();
    assertThat(rows(BOOKS)).containsExactly("a,low");
    assertThat(a.shelf.get().name).isEqualTo("low");
    assertThat(top.books).isEmpty();
  }

  @Test
  void aDetachedObjectIsDeletedWithoutAttach() {
    Shop db = open();
    var stale = new Book();
    stale.id = 2;
    db.table(Book.class).deleteOnSubmit(stale);
    catchThrowableOfType(ChangeConflictException.class, db::submitChanges)
        .resolveAll(RefreshMode.KEEP_CHANGES);
    db.table(Page.class).deleteAllOnSubmit(db.table(Page.class).untracked());
    db.submitChanges();
    assertThat(rows(BOOKS)).containsExactly("a,top");
    assertThat(rows("SELECT * FROM [page]")).isEmpty();
    db.table(Book.class).deleteOnSubmit(stale);
    assertThat(db.changeSet().isEmpty()).isTrue();
  }

  @Test
  void aConflictOnAMovedChildThatIsGoneEnds() {
    Shop db = open();
    book(db, 2).pages.add(db.table(Page.class).first());
    scratch.execute("DELETE FROM [page]");
    catchThrowableOfType(ChangeConflictException.class, db::submitChanges)
        .resolveAll(RefreshMode.KEEP_CHANGES);
    assertThat(db.changeSet().isEmpty()).isTrue();
    assertThat(book(db, 2).pages).isEmpty();
  }

  @Test
  void aCancelledObjectIsNotFoundThroughAnotherNewOne() {
    Shop db = open();
    var fresh = new Book("c");
    var pages = List.of(new Page(), new Page());
    fresh.pages.addAll(pages);
    shelf(db, 2).books.add(fresh);
    db.table(Page.class).deleteAllOnSubmit(pages);
    fresh.pages.add(pages.get(1));
    db.submitChanges();
    assertThat(fresh.pages).containsExactly(pages.get(1));
    assertThat(rows("SELECT * FROM [page] WHERE [bookId] = 3")).containsExactly("3,3");
  }

  @Entity(table = "offer")
  static class Offer {
    @Column(primaryKey = true)
    int id;

    @Column Integer shelfId;
    @Column Integer bookId;

    @Association(thisKey = "shelfId", foreignKey = true)
    final EntityRef<Shelf> shelf = new EntityRef<>();

    @Association(
        thisKey = {"shelfId", "bookId"},
        otherKey = {"shelfId", "id"},
        foreignKey = true)
    final EntityRef<Book> book = new EntityRef<>();
  }

  @Test
  void referencesThatShareAColumn() {
    scratch.table("[offer] ([id] int PRIMARY KEY, [shelfId] int, [bookId] int)");
    scratch.execute("INSERT INTO [offer] VALUES (1, 1, 1)");
    Shop db = open();
    Offer offer = db.table(Offer.class).single();
    offer.shelf.set(null);
    assertThatThrownBy(db::submitChanges)
        .hasMessageContainingAll("Offer.shelf", "shares Offer.shelfId");
    offer.shelf.set(shelf(db, 2));
    offer.book.set(book(db, 2));
    assertThatThrownBy(db::submitChanges)
        .hasMessageContainingAll("Offer.book", "shares Offer.shelfId");
    db.rejectChanges();
    offer.book.set(null);
    db.submitChanges();
    assertThat(rows("SELECT * FROM [offer]")).containsExactly("1,1,null");

    var fresh = new Book("c");
    fresh.shelf.set(new Shelf());
    offer.book.set(fresh);
    db.submitChanges();
    assertThat(rows("SELECT * FROM [offer]")).containsExactly("1,3,3");
    assertThat(offer.shelf.get()).isSameAs(fresh.shelf.get());
    offer.shelf.set(null);
    offer.book.set(null);
    db.submitChanges();
    assertThat(rows("SELECT * FROM [offer]")).containsExactly("1,null,null");
  }
}
