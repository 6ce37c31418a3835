package dev.linnet.mapping;

/** What a foreign key that Linnet creates does to children when their parent's row is deleted. */
public enum DeleteRule {
  /** The delete fails. */
  NO_ACTION,
  /** They are deleted. */
  CASCADE,
  /** Their key becomes null. */
  SET_NULL
}
