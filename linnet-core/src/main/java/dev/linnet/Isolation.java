package dev.linnet;

/** How far a transaction is shielded from others. SQLite's transactions are always serializable. */
public enum Isolation {
  /** It may see what others have not committed. */
  READ_UNCOMMITTED,
  /** Each statement sees what was committed before it. */
  READ_COMMITTED,
  /** A row that it has read does not change. */
  REPEATABLE_READ,
  /** It behaves as if it ran alone. */
  SERIALIZABLE
}
