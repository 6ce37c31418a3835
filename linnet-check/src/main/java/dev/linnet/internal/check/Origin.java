package dev.linnet.internal.check;

import dev.linnet.expression.Expression;
import java.util.function.Function;

/** What is known of a query at some point of a method. */
sealed interface Origin {
  /** Its operators become SQL. The function builds it with some guesses. */
  record Sql(Function<Samples, Expression> chain) implements Origin {}

  /** The other cases. */
  enum Other implements Origin {
    MEMORY,
    UNKNOWN,
    /** It is being worked out, and a loop has led back to it. */
    PENDING
  }
}
