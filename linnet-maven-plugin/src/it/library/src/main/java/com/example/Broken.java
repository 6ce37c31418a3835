package com.example;

import com.example.library.Library;

/** A query that no database can run. */
final class Broken {
  private Broken() {}

  static long odd(Library db) {
    return db.books().count(b -> b.getTitle().hashCode() % 2 == 1);
  }
}
