package com.example;

import com.example.library.Book;
import com.example.library.Library;
import java.util.List;

/** A query over the generated classes. */
final class Catalog {
  private Catalog() {}

  static List<String> titlesBy(Library db, String name) {
    return db.books().where(b -> b.getAuthor().getName().equals(name)).select(Book::getTitle).toList();
  }
}
