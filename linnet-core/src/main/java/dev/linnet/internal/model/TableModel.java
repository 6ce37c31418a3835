package dev.linnet.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A class that is mapped to a table, with the members that it declares or inherits. */
public record TableModel(
    Class<?> type,
    @Nullable String schema,
    String name,
    List<ColumnModel> columns,
    List<AssociationModel> associations) {
  /**
   * Returns the columns that a key names, or the primary key if it names none. Unknown names are
   * left out.
   */
  public List<ColumnModel> key(List<String> members) {
    if (members.isEmpty()) return columns.stream().filter(ColumnModel::primaryKey).toList();
    return members.stream()
        .flatMap(name -> columns.stream().filter(c -> c.property().name().equals(name)).limit(1))
        .toList();
  }
}
