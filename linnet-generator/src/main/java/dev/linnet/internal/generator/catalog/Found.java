package dev.linnet.internal.generator.catalog;

import dev.linnet.Dialect;
import dev.linnet.internal.generator.dbml.Edition;
import dev.linnet.internal.sql.TableName;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a catalog holds, of what was selected. A name in the default schema has none.
 *
 * @param types the user's domains and enums, by their names as a column's type has them
 * @param narrow the unsigned keys that a long can hold
 * @param gone whether the catalog is known to have no table or routine of a name
 */
public record Found(
    Dialect dialect,
    Edition edition,
    String name,
    List<Table> tables,
    List<Routine> routines,
    Map<String, Type> types,
    Set<Place> narrow,
    Predicate<TableName> gone) {
  /**
   * A table or a view.
   *
   * @param details by column, and under empty text the table's own
   */
  record Table(
      TableName name,
      boolean view,
      List<Column> columns,
      List<Index> indexes,
      List<Foreign> foreignKeys,
      Map<String, Detail> details) {
    Detail detail(String column) {
      return details.getOrDefault(column, new Detail("", "", ""));
    }

    List<String> key() {
      return indexes.stream()
          .filter(Index::primary)
          .findFirst()
          .map(Index::columns)
          .orElse(List.of());
    }

    /**
     * Returns what can identify a row, the best first: the primary key, and then each unique
     * constraint on required columns that an update leaves alone.
     */
    Stream<List<String>> keys() {
      List<String> steady =
          columns.stream()
              .filter(
                  c ->
                      !c.nullable()
                          && c.expression().isEmpty()
                          && c.onUpdate().isEmpty()
                          && !c.type().equals("rowversion"))
              .map(Column::name)
              .toList();
      List<String> counters = columns.stream().filter(Column::identity).map(Column::name).toList();
      return indexes.stream()
          .filter(
              index -> index.primary() || (index.unique() && steady.containsAll(index.columns())))
          .sorted(
              Comparator.comparing((Index index) -> !index.primary())
                  .thenComparing(index -> !counters.containsAll(index.columns()))
                  .thenComparing(index -> index.columns().size())
                  .thenComparing(index -> steady.indexOf(index.columns().get(0))))
          .map(Index::columns);
    }

    boolean isUnique(List<String> names) {
      return indexes.stream()
          .anyMatch(index -> index.unique() && names.containsAll(index.columns()));
    }
  }

  /**
   * A column. Text that does not apply is empty.
   *
   * @param base what its type is made of, if it is one of the user's
   */
  record Column(
      String name,
      String type,
      String base,
      boolean nullable,
      String initial,
      boolean identity,
      String expression,
      String onUpdate) {}

  /**
   * What the second edition reads of a column besides.
   *
   * @param type a truer type than the column's own: json for text that must be, or an array with
   *     all its dimensions
   * @param domain its domain, where the catalog gives only what that is made of
   */
  record Detail(String comment, String type, String domain) {}

  /** A domain, which has a base, or an enum, which has labels. */
  record Type(String name, String base, List<String> labels) {}

  /** A column of a table. */
  record Place(TableName table, String column) {
    @Override
    public String toString() {
      return table + "." + column;
    }
  }

  record Index(String name, boolean primary, boolean unique, List<String> columns) {}

  /** A foreign key. Its parent's columns are empty for the primary key. */
  record Foreign(
      String name,
      List<String> columns,
      TableName parent,
      List<String> parentColumns,
      String rule) {}

  /**
   * A procedure or a function.
   *
   * @param type of its result; empty if that is rows, or unknown
   * @param table the table whose rows it yields, if any
   */
  record Routine(
      TableName name,
      boolean procedure,
      String type,
      boolean many,
      @Nullable TableName table,
      List<Parameter> parameters) {}

  /**
   * A parameter, whose mode is IN, OUT or INOUT; or with the mode COLUMN, a column of the result.
   */
  record Parameter(String name, String mode, String type) {}
}
