package dev.linnet.internal.track;

import dev.linnet.Deferred;
import dev.linnet.Query;
import org.jspecify.annotations.Nullable;

/** Where an entity came from, as its associations and deferred columns see it. */
public interface Home {
  /**
   * Fills an end that is not loaded.
   *
   * @param asked whether the program asked for just that, rather than touching it
   */
  void load(End end, boolean asked);

  void load(Object entity, Deferred<?> holder);

  /** Returns the query for the rows of a set, or null if it cannot be run. */
  @Nullable Query<?> query(End end);

  /**
   * Fills a reference if that takes no SQL, or if the other side holds the key and must be told of
   * a change.
   */
  void resolve(End end);

  /** Returns what is equal for two objects of one row, and for equal values. */
  @Nullable Object identity(@Nullable Object value);

  /** Hears that an end has edits. */
  void edited(End end);

  /** Returns the earliest values that the entity is known to have had, or null. */
  @Nullable Object @Nullable [] snapshot(Object entity);

  /** Hears that an end has taken what the database has for it. */
  void filled(End end);

  /** Hears that the entity is about to change. */
  void changing();
}
