package dev.linnet.internal.track;

import dev.linnet.internal.catalog.EntityType;

/** Loads associations for a context. */
public interface Loader {
  /** Fills an end, from the identity map or the database. */
  void load(EntityType type, End end, boolean tracked);

  /** As {@link Home#resolve}. */
  void resolve(EntityType type, End end);
}
