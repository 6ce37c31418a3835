package dev.linnet.test.write;

import static dev.linnet.test.write.Library.BOOKS;
import static dev.linnet.test.write.Library.book;
import static dev.linnet.test.write.Library.shelf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.linnet.ChangeConflictException;
import dev.linnet.ConflictMode;
import dev.linnet.sample.Shop;
import dev.linnet.test.support.WriteSuite;
import dev.linnet.test.write.Library.Book;
import dev.linnet.test.write.Library.Page;
import dev.linnet.test.write.Library.Shelf;
import java.util.ArrayList;
import java.util.Iterator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A rollback takes back what was learnt in it. */
class RollbackTest extends WriteSuite {
  @BeforeEach
  void create() {
    Library.create(scratch, "");
  }

  @Test
  void rowsSetsAndDeferredValues() {
    Shop db = open();
    Shelf low = shelf(db, 2);
    Book a = book(db, 1);
    var held = new ArrayList<Book>();
    rolledBack(
        db,
        () -> {
          db.executeCommand(scratch.quoted("INSERT INTO [book] ([title]) VALUES ('c')"));
          db.executeCommand(
              scratch.quoted("UPDATE [book] SET [shelfId] = 2, [title] = 'x', [blurb] = 'new'"));
          held.addAll(low.books);
          assertThat(a.blurb.get()).isEqualTo("new");
        });
    assertThat(low.books).isEmpty();
    assertThat(held.get(1).title + held.get(1).shelf.get().name + a.blurb.get())
        .isEqualTo("btopold");
    assertThat(db.table(Book.class).original(held.get(2))).as("a row that never was").isEmpty();
    held.get(1).title = "x";
    db.submitChanges();
    assertThat(rows(BOOKS)).containsExactly("a,top", "x,top");
  }

  @Test
  void anOuterRollbackDoesNotBringBackWhatAnInnerOneUndid() {
    Shop db = open();
    var held = new ArrayList<Shelf>();
    rolledBack(
        db,
        () -> {
          book(db, 1).title = "c";
          db.submitChanges();
          rolledBack(
              db,
              () -> {
                db.table(Shelf.class).executeUpdate(s -> s.name = "x");
                held.add(shelf(db, 2));
              });
          held.get(0).name += "er";
        });
    db.submitChanges();
    assertThat(rows("SELECT [name] FROM [shelf] WHERE [id] = 2")).containsExactly("lower");
  }

  @Test
  void aChangeFromAValueThatWasUndoneIsAConflict() {
    Shop db = open();
    rolledBack(
        db,
        () -> {
          db.table(Shelf.class).executeUpdate(s -> s.name = "x");
          shelf(db, 1).name += "y";
          shelf(db, 2).name += "y";
        });
    shelf(db, 2).name = "x";
    ChangeConflictException e =
        catchThrowableOfType(
            ChangeConflictException.class,
            () -> db.submitChanges(ConflictMode.CONTINUE_ON_CONFLICT));
    assertThat(e.conflicts()).hasSize(2);
    db.rejectChanges();
    assertThat(shelf(db, 1).name + shelf(db, 2).name).isEqualTo("toplow");
  }

  @Test
  void aDeferredValueThatWasOnlyReadOverwritesNobodys() {
    Shop db = open();
    Book a = book(db, 1);
    rolledBack(
        db,
        () -> {
          a.title = "c";
          db.submitChanges();
          a.blurb.get();
        });
    scratch.execute("UPDATE [book] SET [blurb] = 'theirs'");
    db.submitChanges();
    assertThat(rows("SELECT [title], [blurb] FROM [book] WHERE [id] = 1"))
        .containsExactly("c,theirs");
  }

  @Test
  void aGeneratedKeyThatWasCopiedFollowsItsParent() {
    Shop db = open();
    var fresh = new Shelf();
    fresh.name = "new";
    rolledBack(
        db,
        () -> {
          db.table(Shelf.class).insertOnSubmit(fresh);
          db.submitChanges();
          book(db, 1).shelfId = fresh.id;
          db.submitChanges();
        });
    scratch.execute("INSERT INTO [shelf] ([name]) VALUES ('other')");
    db.submitChanges();
    assertThat(rows(BOOKS)).containsExactly("a,new", "b,top");
  }

  @Test
  void aGeneratedKeyThatContradictsAReferenceStillDoes() {
    Shop db = open();
    var fresh = new Shelf();
    rolledBack(
        db,
        () -> {
          db.table(Shelf.class).insertOnSubmit(fresh);
          db.submitChanges();
          book(db, 1).shelfId = fresh.id;
          book(db, 1).shelf.set(shelf(db, 2));
        });
    assertThatThrownBy(db::submitChanges)
        .hasMessageContaining("Book.shelfId of Book [1] contradicts");
    assertThat(rows(BOOKS)).containsExactly("a,top", "b,top");
  }

  @Test
  void aChildThatLeftAParentWhichIsThenGivenUpHasStillLeftItsOldOne() {
    Shop db = open();
    var fresh = new Book("c");
    rolledBack(
        db,
        () -> {
          db.table(Book.class).insertOnSubmit(fresh);
          fresh.pages.add(db.table(Page.class).find(1).orElseThrow());
          db.submitChanges();
          fresh.pages.clear();
          db.table(Book.class).deleteOnSubmit(fresh);
        });
    rolledBack(db, db::submitChanges);
    db.submitChanges();
    assertThat(rows("SELECT [id], [bookId] FROM [page]")).containsExactly("2,1");
    assertThat(rows(BOOKS)).containsExactly("a,top", "b,top");
  }

  @Test
  void aReferenceThatNeverLoadedStillLosesTheParentOfARolledBackKey() {
    scratch.execute("UPDATE [book] SET [shelfId] = NULL WHERE [id] = 2");
    Shop db = open();
    Book b = book(db, 2);
    rolledBack(
        db,
        () -> {
          b.shelfId = 2;
          db.submitChanges();
          b.shelf.set(null);
        });
    db.submitChanges();
    assertThat(rows(BOOKS)).containsExactly("a,top");
  }

  @Test
  void aNewChildGoesWithANewParentThatIsGivenUp() {
    Shop db = open();
    var fresh = new Book("c");
    db.table(Book.class).insertOnSubmit(fresh);
    var page = new Page();
    fresh.pages.add(page);
    db.table(Page.class).insertOnSubmit(page);
    db.table(Book.class).deleteOnSubmit(fresh);
    assertThat(db.changeSet().isEmpty()).isTrue();
  }

  @Test
  void weaklyHeldObjects() {
    Model.accounts(scratch, 2);
    Shop db = open(build(b -> b.weakTracking(true)));
    db.table(Model.LoudAccount.class).toList().forEach(account -> account.setBalance(0));
    rolledBack(
        db,
        () -> {
          db.submitChanges();
          System.gc();
        });
    db.submitChanges();
    assertThat(rows("SELECT [balance] FROM [account]")).containsExactly("0", "0");
  }

  @Test
  void aStreamThatWasOpenedInIt() {
    Shop db = open();
    var books = new ArrayList<Iterator<Book>>();
    rolledBack(
        db,
        () -> {
          db.table(Book.class).executeUpdate(b -> b.title = "x");
          books.add(db.table(Book.class).stream().iterator());
        });
    assertThatThrownBy(books.get(0)::next).hasMessageContaining("rolled back");
  }
}
