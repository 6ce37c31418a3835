package dev.linnet.internal.track;

import dev.linnet.internal.catalog.MappedColumn;
import org.jspecify.annotations.Nullable;

/** Hears of what a context reads while that may yet be rolled back. */
public interface Learner {
  /** A row has been read for the first time. */
  void read(Entry entry);

  void filled(End end);

  /** A deferred column has been read. */
  void loaded(Entry entry, MappedColumn column, @Nullable Object value);
}
