package dev.linnet.internal.dialect;

import java.nio.file.Path;
import java.util.List;

/** Where a whole database is, for creating and deleting it. */
public sealed interface Databases {
  /**
   * On a server.
   *
   * @param url of a connection that does not need the database
   * @param exists a query with the name as its parameter, which has a row if it exists
   */
  record Served(String url, String name, String exists, String create, String drop)
      implements Databases {}

  /** In files, the first of which always exists. */
  record Stored(List<Path> files) implements Databases {}

  /** In memory, where it lasts as long as a connection does. */
  record InMemory() implements Databases {}
}
