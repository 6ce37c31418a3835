package dev.linnet.internal.catalog;

import java.util.Comparator;
import java.util.List;

/**
 * The columns by which children point at parents. Both ends of an association have the same tie, in
 * whichever order they list their keys.
 */
public record Tie(
    EntityType child,
    List<MappedColumn> columns,
    EntityType parent,
    List<MappedColumn> parentColumns) {
  static Tie of(Link link) {
    boolean owns = link.ownsKey();
    List<MappedColumn> own = owns ? link.thisKey() : link.otherKey();
    List<MappedColumn> theirs = owns ? link.otherKey() : link.thisKey();
    // In the parent's order, which for its primary key is that of the identity map.
    List<MappedColumn> sorted =
        theirs.stream().sorted(Comparator.comparingInt(MappedColumn::index)).toList();
    return new Tie(
        owns ? link.owner() : link.target(),
        sorted.stream().map(column -> own.get(theirs.indexOf(column))).toList(),
        owns ? link.target() : link.owner(),
        sorted);
  }
}
