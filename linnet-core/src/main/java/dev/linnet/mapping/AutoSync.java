package dev.linnet.mapping;

/** When a column is read back from the database after its row is written. */
public enum AutoSync {
  /** Always for a generated column, and otherwise never. */
  DEFAULT,
  /** Never. If the database changes the value, it cannot take part in the optimistic check. */
  NEVER,
  /** After an insert. A null member is left out of the insert, so the column's default applies. */
  ON_INSERT,
  /** After an update. */
  ON_UPDATE,
  /** As both {@link #ON_INSERT} and {@link #ON_UPDATE}. */
  ALWAYS
}
