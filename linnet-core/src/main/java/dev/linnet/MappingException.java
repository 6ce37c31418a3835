package dev.linnet;

import org.jspecify.annotations.Nullable;

/** A class does not fit its mapping, its table, or a value that was read. */
public final class MappingException extends LinnetException {
  private static final long serialVersionUID = 1;

  /** Makes an exception. */
  public MappingException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
