package dev.linnet;

import java.util.List;

/** An object whose row another user changed or deleted. Only Linnet implements this. */
public interface ObjectConflict {
  /** Returns the object. */
  Object entity();

  /** Returns whether the row is gone. */
  boolean isDeleted();

  /**
   * Returns the members that the other user changed, apart from those that only the database or
   * Linnet sets.
   */
  List<MemberConflict> members();

  /** Returns whether it has been resolved, as a whole or member by member. */
  boolean isResolved();

  /**
   * Takes the database's values as the original ones. If the row is gone, the object is detached.
   */
  void resolve(RefreshMode mode);
}
