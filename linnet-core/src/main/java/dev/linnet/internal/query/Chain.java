package dev.linnet.internal.query;

import dev.linnet.OrderedQuery;
import dev.linnet.Query;
import dev.linnet.expression.Expression;
import dev.linnet.expression.QueryProvider;
import org.jspecify.annotations.Nullable;

/** A query that is nothing but its expression and its provider. */
public final class Chain<T extends @Nullable Object> implements OrderedQuery<T> {
  private final QueryProvider provider;
  private final Expression expression;

  public Chain(QueryProvider provider, Expression expression) {
    this.provider = provider;
    this.expression = expression;
  }

  /** Adds an operator that yields a query. */
  public static <R extends @Nullable Object> OrderedQuery<R> then(
      Query<?> source, Operator operator, Object... arguments) {
    return new Chain<>(source.provider(), operator.call(source.expression(), arguments));
  }

  /** Runs a terminal operator whose result is null only if the elements can be. */
  @SuppressWarnings({"NullAway", "TypeParameterUnusedInFormals"})
  public static <R extends @Nullable Object> R run(
      Query<?> source, Operator operator, @Nullable Object... arguments) {
    return runOrNull(source, operator, arguments);
  }

  @SuppressWarnings({
    "unchecked",
    "TypeParameterUnusedInFormals"
  }) // the provider returns what the operator declares
  public static <R> @Nullable R runOrNull(
      Query<?> source, Operator operator, @Nullable Object... arguments) {
    return (R) source.provider().execute(operator.call(source.expression(), arguments));
  }

  @Override
  public Expression expression() {
    return expression;
  }

  @Override
  public QueryProvider provider() {
    return provider;
  }

  @Override
  public String toString() {
    return expression.toString();
  }
}
