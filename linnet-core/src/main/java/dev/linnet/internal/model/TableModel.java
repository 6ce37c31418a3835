package dev.linnet.internal.model;

import dev.linnet.internal.reflect.NameMatch;
import dev.linnet.mapping.MetaTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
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
    Class<?> defaultType,
    List<Embedding.Declared> embedded)
    implements MetaTable {

  /** Returns this mapping with a column for each part of its embedded records, after the others. */
  public TableModel flattened(Predicate<Class<?>> converted, List<String> faults) {
    var all = new ArrayList<>(columns);
    for (Embedding.Declared member : embedded) {
      all.addAll(Embedding.columns(member, converted, faults));
      if (member.member().set() == null && !type.isRecord())
        faults.add(member.member() + " cannot be set: add a setter");
    }
    return new TableModel(
        type, schema, name, List.copyOf(all), associations, indexes, codes, defaultType, List.of());
  }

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
