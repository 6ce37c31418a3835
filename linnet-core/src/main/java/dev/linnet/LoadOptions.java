package dev.linnet;

import dev.linnet.expression.Expression;
import dev.linnet.internal.bind.entity.Lookups;
import dev.linnet.internal.session.Loading;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a context loads associations. They cannot change once a context or a database has been given
 * them.
 */
public final class LoadOptions {
  private final List<Expression> rules = new ArrayList<>();
  private DeferredLoading deferred = DeferredLoading.BATCHED;
  private @Nullable Loading frozen;

  /** Makes options with no rules. */
  public LoadOptions() {}

  /**
   * Loads an association with every object of a class that a query returns, as {@link
   * Query#include} does. Rules that lead back to themselves are refused by the first query.
   */
  public <T> LoadOptions loadWith(Class<T> type, Selector<T, ?> path) {
    return change(() -> rules.add(Lookups.rule(true, type, path)));
  }

  /**
   * Filters, sorts or pages what a set loads, however it loads: {@code c -> c.orders.where(o ->
   * o.shipped == null)}. Lambdas of queries still see the whole association.
   */
  public <T> LoadOptions associateWith(Class<T> type, Selector<T, ? extends Query<?>> subset) {
    return change(() -> rules.add(Lookups.rule(false, type, subset)));
  }

  /** Sets what happens when an association that is not loaded is touched. */
  public LoadOptions deferredLoading(DeferredLoading mode) {
    return change(() -> deferred = Objects.requireNonNull(mode, "mode"));
  }

  synchronized Loading freeze() {
    if (frozen == null) frozen = new Loading(List.copyOf(rules), deferred);
    return frozen;
  }

  private synchronized LoadOptions change(Runnable change) {
    if (frozen != null)
      throw new LinnetException(
          "These load options are in use, and so cannot change. Make new ones.");
    change.run();
    return this;
  }
}
