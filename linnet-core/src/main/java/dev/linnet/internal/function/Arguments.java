package dev.linnet.internal.function;

import dev.linnet.TranslationException;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Fn;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The receiver, if there is one, and the arguments of a call that is being translated. */
public interface Arguments {
  int size();

  Expr sql(int index);

  /** Returns whether an argument is the same for every row. */
  boolean isLocal(int index);

  /**
   * Returns a local argument after a step in Java, which runs at each execution unless the value is
   * null.
   */
  Expr derived(int index, UnaryOperator<Object> step);

  /** Tests a local argument in Java, so that the SQL can depend on the outcome. False for null. */
  boolean test(int index, Predicate<Object> test);

  /**
   * Returns an argument that decides the SQL, such as a rounding mode. It must be local, and have
   * few values.
   */
  <T> T choice(int index, Class<T> type);

  /** Compares the first two arguments. */
  Expr compare(Fn test);

  /** Returns an argument as Java's {@code String.valueOf} gives it, but null for null. */
  Expr text(int index);

  TranslationException refuse(String reason);
}
