package dev.linnet.internal.session;

import dev.linnet.DeferredLoading;
import dev.linnet.expression.Expression;
import java.util.List;

/**
 * Load options, frozen. Each rule is an expression, so that it joins a query's outline and its
 * captured values stay out of the plan.
 */
public record Loading(List<Expression> rules, DeferredLoading deferred) {
  public static final Loading DEFAULT = new Loading(List.of(), DeferredLoading.BATCHED);
}
