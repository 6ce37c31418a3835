package dev.linnet.internal.sql;

/**
 * What an {@link Sql.Apply} computes: a portable function, or SQL that a dialect or a user gave.
 */
public sealed interface Op permits Fn, Load, Op.Text, Op.Routine {
  /** A stored function. */
  record Routine(TableName name) implements Op {}

  /** A template in which {@code {0}}, {@code {1}} and so on stand for the arguments. */
  record Text(String template) implements Op {}

  /** Returns whether this is a test, which is false where SQL would say unknown. */
  default boolean isTest() {
    return isComparison() || (this instanceof Fn fn && fn.role() == Fn.Role.TEST);
  }

  default boolean isComparison() {
    return this instanceof Fn fn && fn.role() == Fn.Role.COMPARISON;
  }

  default boolean divides() {
    return this instanceof Fn fn && fn.role() == Fn.Role.DIVISION;
  }

  default boolean isAggregate() {
    return this instanceof Fn fn && fn.role() == Fn.Role.AGGREGATE;
  }
}
