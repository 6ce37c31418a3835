package dev.linnet;

/** How far a submit goes once it meets a conflict. Either way it writes nothing. */
public enum ConflictMode {
  /** Reports the first conflict. */
  FAIL_ON_FIRST_CONFLICT,
  /** Tries every write, and reports all conflicts. */
  CONTINUE_ON_CONFLICT
}
