package dev.linnet.internal.dialect;

import java.util.List;

/**
 * A table's unique keys and foreign keys, by column name. They decide the order of writes.
 *
 * @param ascending the columns in which each new row is sure to get a greater value, where the
 *     dialect needs to know
 */
public record Constraints(
    List<UniqueKey> unique, List<ForeignKey> foreign, List<String> ascending) {
  public static final Constraints NONE = new Constraints(List.of(), List.of(), List.of());
}
