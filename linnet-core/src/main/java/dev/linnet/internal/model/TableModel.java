package dev.linnet.internal.model;

import dev.linnet.internal.reflect.NameMatch;
import dev.linnet.mapping.MetaTable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A class, or a hierarchy of them, that is mapped to a table. A member belongs to the classes that
 * inherit it.
 */
public record TableModel(
    Class<?> type,
    @Nullable String schema,
    String name,
    List<ColumnModel> columns,
    List<AssociationModel> associations,
    List<IndexModel> indexes,
    Map<String, Class<?>> codes,
    Class<?> defaultType)
    implements MetaTable {

  /**
   * Returns the columns of a class that a key names, or the primary key if it names none. Unknown
   * names are left out.
   */
  public List<ColumnModel> key(Class<?> of, List<String> members) {
    if (members.isEmpty()) return columns.stream().filter(ColumnModel::primaryKey).toList();
    List<ColumnModel> own =
        columns.stream()
            .filter(c -> c.owner().isAssignableFrom(of) || c.owner().isAssignableFrom(type))
            .toList();
    List<String> names = own.stream().map(ColumnModel::member).toList();
    return members.stream()
        .flatMap(member -> NameMatch.matches(member, names).stream().limit(1))
        .map(found -> own.get(names.indexOf(found)))
        .toList();
  }

  /** Returns the classes that a row can be. */
  public List<Class<?>> classes() {
    return codes.isEmpty() ? List.of(type) : List.copyOf(codes.values());
  }

  public Optional<ColumnModel> discriminator() {
    return columns.stream().filter(ColumnModel::discriminator).findFirst();
  }
}
