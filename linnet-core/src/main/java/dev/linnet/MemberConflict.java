package dev.linnet;

import org.jspecify.annotations.Nullable;

/** A member whose column another user changed. Only Linnet implements this. */
public interface MemberConflict {
  /** Returns the member's name. */
  String name();

  /** Returns the value that was read. */
  @Nullable Object originalValue();

  /** Returns the value that the object had at the submit. */
  @Nullable Object currentValue();

  /** Returns the value that the other user stored. */
  @Nullable Object databaseValue();

  /**
   * Resolves this member, also after its object was resolved. Once all are resolved, so is the
   * object.
   */
  void resolve(RefreshMode mode);

  /** Resolves this member by giving it a value. */
  void resolveWith(@Nullable Object value);
}
