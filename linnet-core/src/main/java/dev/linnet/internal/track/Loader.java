package dev.linnet.internal.track;

import dev.linnet.Deferred;
import dev.linnet.Query;
import dev.linnet.internal.catalog.EntityType;
import org.jspecify.annotations.Nullable;

/** Loads for a context what a {@link Home} is asked for. */
public interface Loader {
  /**
   * Fills an end, from the identity map or the database, and perhaps the same end of its siblings.
   */
  void load(EntityType type, End end, @Nullable Siblings siblings, boolean tracked, boolean asked);

  void load(EntityType type, Object entity, Deferred<?> holder, @Nullable Entry entry);

  /** Returns the query for the rows of a set, or null if it has loaded the set instead. */
  @Nullable Query<?> query(EntityType type, End end, boolean tracked);

  @Nullable Object identity(@Nullable Object value);

  void resolve(EntityType type, End end);
}
