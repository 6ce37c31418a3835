package dev.linnet;

/**
 * Takes over the writes of one class, to validate them or to call a procedure. Each method runs
 * inside the submit's transaction, in its turn, and may run queries and commands on the context.
 * Throw {@link ChangeConflictException} to report a conflict, or anything else to fail the submit.
 *
 * <p>{@code standard} runs the writer of the next more specific type, or else does what Linnet
 * would have done. What a writer changes, inserts or deletes is written by the same submit.
 */
public interface EntityWriter<T> {
  /** Inserts an object. Without {@code standard}, it must set a generated key itself. */
  default void insert(DataContext db, T entity, Runnable standard) {
    standard.run();
  }

  /** Updates an object; {@code original} is a copy with the values that were read. */
  default void update(DataContext db, T current, T original, Runnable standard) {
    standard.run();
  }

  /** Deletes an object. */
  default void delete(DataContext db, T entity, Runnable standard) {
    standard.run();
  }
}
