package dev.linnet;

import org.jspecify.annotations.Nullable;

/** The root of Linnet's exceptions. */
public class LinnetException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Makes an exception without a cause. */
  public LinnetException(String message) {
    super(message);
  }

  /** Makes an exception. */
  public LinnetException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
