package dev.linnet;

import java.util.List;

/**
 * The result sets of a stored procedure, in order. They have been read, so nothing needs closing.
 * Only Linnet implements this.
 */
public interface MultipleResults {
  /** Returns whether there is another result set. */
  boolean hasNext();

  /** Returns the column names of the next result set, which tell its shape where that varies. */
  List<String> columns();

  /** Returns the next result set as objects, as {@link DataContext#executeQuery} makes them. */
  <T> List<T> next(Class<T> type);
}
