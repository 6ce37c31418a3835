package dev.linnet.internal.track;

/** Where an entity came from, as its associations see it. */
public interface Home {
  /** Fills an end that is not loaded. */
  void load(End end);

  /**
   * Fills a reference if that takes no SQL, or if the other side holds the key and must be told of
   * a change.
   */
  void resolve(End end);

  /** Hears that the entity is about to change. */
  void changing();
}
