package dev.linnet.internal.normal;

import dev.linnet.expression.Expression;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for a program's values, so that a query can be bound without running any of its code.
 */
public interface Guesses {
  /** An object of which only the declared type is known. */
  record Unknown(Class<?> type) {}

  /** Binding has come to depend on a value that only a run would show. */
  final class Undecided extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Undecided() {
      super(null, null, false, false);
    }
  }

  /**
   * Returns a value for a node that depends on no row, given its operands' values and the code that
   * would compute it.
   */
  @Nullable Object value(
      Expression node, List<@Nullable Object> operands, Supplier<@Nullable Object> compute);
}
