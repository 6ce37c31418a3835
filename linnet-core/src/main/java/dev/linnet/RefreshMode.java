package dev.linnet;

/** What becomes of an object's members when the database's values become its original ones. */
public enum RefreshMode {
  /** Members that were changed keep their values; the others take the database's. */
  KEEP_CHANGES,
  /** All members keep their values, so the next submit overwrites the other user's change. */
  KEEP_CURRENT_VALUES,
  /** All members take the database's values. */
  OVERWRITE_CURRENT_VALUES
}
