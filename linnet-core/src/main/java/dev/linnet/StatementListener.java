package dev.linnet;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Hears of each statement when it has ended, on the thread that ran it. What it throws is logged,
 * and fails nothing.
 */
@FunctionalInterface
public interface StatementListener {
  /** Takes one statement, or one batch. */
  void executed(Event event);

  /** What a statement did. Only Linnet implements this. */
  interface Event {
    /** Returns the SQL. */
    String sql();

    /** Returns the time from preparing it to having read its rows. */
    Duration duration();

    /** Returns how many rows it returned or changed, as far as the driver tells. */
    long rows();

    /**
     * Returns the parameters' values, of a batch its last row's. Empty unless the database logs
     * parameters.
     */
    List<@Nullable Object> parameters();

    /** Returns why it failed, or null. */
    @Nullable RuntimeException failure();
  }
}
