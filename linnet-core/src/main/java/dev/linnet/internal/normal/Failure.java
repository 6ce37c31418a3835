package dev.linnet.internal.normal;

import dev.linnet.internal.eval.Eval;
import dev.linnet.internal.reflect.Handles;
import org.jspecify.annotations.Nullable;

/**
 * What the program's code threw in place of a value. It is thrown only if a row comes to where Java
 * would have run that code.
 */
public record Failure(RuntimeException cause) {
  /** Runs the program's code, and returns its value or its failure. */
  public static @Nullable Object orValue(Eval code, @Nullable Object[] values) {
    try {
      return code.run(values);
    } catch (Guesses.Undecided e) {
      throw e;
    } catch (RuntimeException e) {
      return new Failure(e);
    }
  }

  /** Returns what to throw for a failure, or for the operand of a {@code throw}. */
  public static RuntimeException thrown(@Nullable Object value) {
    if (value instanceof Failure failure) return failure.cause();
    return value == null
        ? new NullPointerException("null was thrown")
        : Handles.unchecked((Throwable) value);
  }
}
