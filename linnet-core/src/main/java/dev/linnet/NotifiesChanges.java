package dev.linnet;

import org.jspecify.annotations.Nullable;

/**
 * An entity that says when it is about to change. It needs no snapshot until then, and a submit
 * does not look at it otherwise: a change that it does not announce is not written.
 */
public interface NotifiesChanges {
  /**
   * Takes what to run before each change to a mapped member, or null once it is no longer tracked.
   * Associations announce their own changes.
   */
  void beforeChange(@Nullable Runnable listener);
}
