package dev.linnet.internal.jdbc;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Where a context's connections come from.
 *
 * @param primary null if the database has none of its own
 * @param replicas null unless the context only reads
 * @param managed whether this thread is in a transaction that the primary's connections take part
 *     in
 * @param rollbackOnly makes that transaction end in a rollback
 */
public record Sources(
    @Nullable Connector primary,
    @Nullable Replicas replicas,
    BooleanSupplier managed,
    Runnable rollbackOnly) {
  public static Sources of(@Nullable Connector primary) {
    return new Sources(primary, null, () -> false, () -> {});
  }

  public Sources with(Replicas others) {
    return new Sources(primary, others, managed, rollbackOnly);
  }
}
