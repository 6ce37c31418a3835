package dev.linnet.internal.sql;

/**
 * What an {@link Sql.Apply} computes: a portable function, or SQL that a dialect or a user gave.
 */
public sealed interface Op permits Fn, Op.Text, Op.Routine {
  /** A stored function. */
  record Routine(TableName name) implements Op {}

  /** A template in which {@code {0}}, {@code {1}} and so on stand for the arguments. */
  record Text(String template) implements Op {}

  /** Returns whether this is a test, which is false where SQL would say unknown. */
  default boolean isTest() {
    return this instanceof Fn fn && fn.compareTo(Fn.IS_NULL) <= 0;
  }

  default boolean divides() {
    return this instanceof Fn fn
        && fn.compareTo(Fn.DIVIDE) >= 0
        && fn.compareTo(Fn.REMAINDER_DECIMAL) <= 0;
  }

  default boolean isAggregate() {
    return this instanceof Fn fn && fn.compareTo(Fn.COUNT_ROWS) >= 0;
  }
}
