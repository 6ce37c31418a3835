package dev.linnet.mapping;

/** When a column takes part in the optimistic check of an update or a delete. */
public enum UpdateCheck {
  /** It must still hold the value that was read. */
  ALWAYS,
  /** It is not checked. */
  NEVER,
  /** It is checked only if this context changed it too. */
  WHEN_CHANGED
}
