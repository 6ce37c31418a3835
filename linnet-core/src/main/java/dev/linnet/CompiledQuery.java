package dev.linnet;

import org.jspecify.annotations.Nullable;

/**
 * A query to keep in a static field: a function of a context and up to four arguments, which any
 * thread may call. Like every query, it is translated once for each database and kind of arguments.
 *
 * <pre>{@code
 * static final CompiledQuery.Of1<Shop, String, Query<Customer>> IN_CITY =
 *     CompiledQuery.of((db, city) -> db.customers().where(c -> c.city.equals(city)));
 * }</pre>
 */
public final class CompiledQuery {
  private CompiledQuery() {}

  /** A query of a context alone. */
  @FunctionalInterface
  public interface Of0<C extends DataContext, R extends @Nullable Object> {
    /** Returns the query, or its result, for this context. */
    R apply(C context);
  }

  /** A query with one argument. */
  @FunctionalInterface
  public interface Of1<
      C extends DataContext, A extends @Nullable Object, R extends @Nullable Object> {
    /** Returns the query, or its result, for this context and argument. */
    R apply(C context, A a);
  }

  /** A query with two arguments. */
  @FunctionalInterface
  public interface Of2<
      C extends DataContext,
      A extends @Nullable Object,
      B extends @Nullable Object,
      R extends @Nullable Object> {
    /** Returns the query, or its result, for this context and these arguments. */
    R apply(C context, A a, B b);
  }

  /** A query with three arguments. */
  @FunctionalInterface
  public interface Of3<
      C extends DataContext,
      A extends @Nullable Object,
      B extends @Nullable Object,
      D extends @Nullable Object,
      R extends @Nullable Object> {
    /** Returns the query, or its result, for this context and these arguments. */
    R apply(C context, A a, B b, D d);
  }

  /** A query with four arguments. */
  @FunctionalInterface
  public interface Of4<
      C extends DataContext,
      A extends @Nullable Object,
      B extends @Nullable Object,
      D extends @Nullable Object,
      E extends @Nullable Object,
      R extends @Nullable Object> {
    /** Returns the query, or its result, for this context and these arguments. */
    R apply(C context, A a, B b, D d, E e);
  }

  /** Holds a query of a context alone. */
  public static <C extends DataContext, R extends @Nullable Object> Of0<C, R> of(Of0<C, R> query) {
    return query;
  }

  /** Holds a query with one argument. */
  public static <C extends DataContext, A extends @Nullable Object, R extends @Nullable Object>
      Of1<C, A, R> of(Of1<C, A, R> query) {
    return query;
  }

  /** Holds a query with two arguments. */
  public static <
          C extends DataContext,
          A extends @Nullable Object,
          B extends @Nullable Object,
          R extends @Nullable Object>
      Of2<C, A, B, R> of(Of2<C, A, B, R> query) {
    return query;
  }

  /** Holds a query with three arguments. */
  public static <
          C extends DataContext,
          A extends @Nullable Object,
          B extends @Nullable Object,
          D extends @Nullable Object,
          R extends @Nullable Object>
      Of3<C, A, B, D, R> of(Of3<C, A, B, D, R> query) {
    return query;
  }

  /** Holds a query with four arguments. */
  public static <
          C extends DataContext,
          A extends @Nullable Object,
          B extends @Nullable Object,
          D extends @Nullable Object,
          E extends @Nullable Object,
          R extends @Nullable Object>
      Of4<C, A, B, D, E, R> of(Of4<C, A, B, D, E, R> query) {
    return query;
  }
}
