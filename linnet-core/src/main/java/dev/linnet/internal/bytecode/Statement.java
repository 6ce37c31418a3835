package dev.linnet.internal.bytecode;

import dev.linnet.expression.Expression;
import org.jspecify.annotations.Nullable;

/**
 * Something that a method does before it returns, which its result alone would not show in order or
 * at all.
 *
 * @param guard when it runs; null for always
 */
public record Statement(Kind kind, Expression value, @Nullable Expression guard) {
  /** What is done with the value. */
  public enum Kind {
    /** It is computed here, for a variable or a test. */
    LET,
    /** It is a call whose result is not used. */
    CALL,
    THROW
  }
}
