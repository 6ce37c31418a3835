package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.example.library.Author;
import com.example.library.Book;
import com.example.library.Library;
import com.example.notes.Note;
import com.example.notes.Notes;
import dev.linnet.Database;
import java.time.DayOfWeek;
import java.util.List;
import org.junit.jupiter.api.Test;

class CatalogTest {
  @Test
  void classesFromADatabaseWriteAndQueryIt() {
    try (var database = Database.of("jdbc:h2:mem:;INIT=RUNSCRIPT FROM 'src/main/linnet/library.sql'");
        var db = new Library(database)) {
      var author = new Author();
      author.setName("Austen");
      var book = new Book();
      book.setTitle("Emma");
      book.setAuthor(author);
      db.authors().insertOnSubmit(author);
      db.submitChanges();
      assertEquals(List.of("Emma"), Catalog.titlesBy(db, "Austen"));
    }
  }

  @Test
  void classesFromAFileCreateTheirTables() {
    try (var database = Database.of("jdbc:h2:mem:");
        var db = new Notes(database)) {
      database.schema(Notes.class).createTables();
      var note = new Note();
      note.setDay(DayOfWeek.MONDAY);
      db.notes().insertOnSubmit(note);
      db.submitChanges();
      assertEquals(1, db.notes().count(n -> n.getDay() == DayOfWeek.MONDAY));
    }
  }
}
