package dev.linnet;

import static java.util.Objects.requireNonNull;

import dev.linnet.internal.jdbc.Failures;
import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs a unit of work in a new context and one transaction, and again in a newer one if that lost
 * to a deadlock, a serialization failure or a broken connection. An {@link OutcomeUnknownException}
 * is never retried. It is immutable.
 */
public final class Retry<C extends DataContext> {
  private final Database database;
  private final Function<Database, C> factory;
  private final int attempts;
  private final Duration first;
  private final Duration longest;
  private final boolean conflicts;
  private final Isolation isolation;

  Retry(
      Database database,
      Function<Database, C> factory,
      int attempts,
      Duration first,
      Duration longest,
      boolean conflicts,
      Isolation isolation) {
    this.database = database;
    this.factory = factory;
    this.attempts = attempts;
    this.first = first;
    this.longest = longest;
    this.conflicts = conflicts;
    this.isolation = isolation;
  }

  /** Sets how often the work runs at most; 5 times by default. */
  public Retry<C> attempts(int count) {
    if (count < 1) throw new IllegalArgumentException("The work must run at least once");
    return new Retry<>(database, factory, count, first, longest, conflicts, isolation);
  }

  /**
   * Sets the pause, which doubles from the first to the longest; 20 ms to 1 s by default. Each is
   * cut by up to a half, at random.
   */
  public Retry<C> backoff(Duration first, Duration longest) {
    if (first.isNegative() || longest.compareTo(first) < 0)
      throw new IllegalArgumentException("The first pause must be from zero to the longest");
    return new Retry<>(database, factory, attempts, first, longest, conflicts, isolation);
  }

  /**
   * Runs the work again after a {@link ChangeConflictException} too. That is right if it computes
   * its changes from what it reads.
   */
  public Retry<C> onChangeConflict() {
    return new Retry<>(database, factory, attempts, first, longest, true, isolation);
  }

  /** Sets the transaction's isolation; read committed by default. */
  public Retry<C> isolation(Isolation level) {
    return new Retry<>(
        database, factory, attempts, first, longest, conflicts, requireNonNull(level, "level"));
  }

  /**
   * Runs work, which submits its own changes and must have no other effect that may not happen
   * twice. Inside a managed transaction it runs once, as only that one's owner can start it over.
   * On a read-only view it has no transaction.
   */
  public <R extends @Nullable Object> R call(Function<? super C, R> work) {
    Duration pause = first;
    for (int attempt = 1; ; attempt++) {
      try (C context = factory.apply(database)) {
        return database.readOnly
            ? work.apply(context)
            : context.callInTransaction(isolation, () -> work.apply(context));
      } catch (LinnetException e) {
        if (attempt == attempts || !isPassing(e) || database.engine.isManaged() || !sleep(pause))
          throw e;
        pause = pause.compareTo(longest.dividedBy(2)) > 0 ? longest : pause.multipliedBy(2);
      }
    }
  }

  /** As {@link #call}, for work without a result. */
  public void run(Consumer<? super C> work) {
    call(
        context -> {
          work.accept(context);
          return true;
        });
  }

  private boolean isPassing(LinnetException failure) {
    if (!(failure instanceof DatabaseException e))
      return conflicts && failure instanceof ChangeConflictException;
    return Failures.endsTransaction(e);
  }

  /** Returns false if the thread is interrupted, which it stays. */
  private static boolean sleep(Duration pause) {
    try {
      TimeUnit.NANOSECONDS.sleep(
          (long) (pause.toNanos() * ThreadLocalRandom.current().nextDouble(0.5, 1)));
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
