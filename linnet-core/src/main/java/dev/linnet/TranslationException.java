package dev.linnet;

/**
 * A query cannot become SQL. Nothing was sent. The message has the place, the construct and a way
 * out.
 */
public final class TranslationException extends LinnetException {
  private static final long serialVersionUID = 1;

  private final String file;
  private final int line;

  /** Makes an exception whose message is {@code file:line: reason}. */
  public TranslationException(String file, int line, String reason) {
    super(file + ":" + line + ": " + reason);
    this.file = file;
    this.line = line;
  }

  /** Returns the name of the source file. */
  public String file() {
    return file;
  }

  /** Returns the line, or a negative number if the class was compiled without lines. */
  public int line() {
    return line;
  }
}
