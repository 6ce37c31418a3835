package dev.linnet.internal.generator.catalog;

import static java.util.Objects.requireNonNullElse;

import dev.linnet.internal.generator.catalog.Found.Place;
import dev.linnet.internal.generator.names.Types;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the BIGINT UNSIGNED keys and foreign keys whose values all fit a long. */
final class UnsignedKeys {
  private record Join(Place child, Place parent) {}

  private UnsignedKeys() {}

  static Set<Place> narrow(Queries queries, List<Found.Table> tables, String home) {
    var unsigned = new HashSet<Place>();
    var keys = new HashSet<Place>();
    var joins = new ArrayList<Join>();
    for (Found.Table table : tables) {
      table.columns().stream()
          .filter(column -> "System.UInt64".equals(Types.dotNet(column.type())))
          .forEach(column -> unsigned.add(new Place(table.name(), column.name())));
      table
          .keys()
          .findFirst()
          .orElse(List.of())
          .forEach(name -> keys.add(new Place(table.name(), name)));
      for (Found.Foreign key : table.foreignKeys()) {
        for (int i = 0; i < key.parentColumns().size(); i++)
          joins.add(
              new Join(
                  new Place(table.name(), key.columns().get(i)),
                  new Place(key.parent(), key.parentColumns().get(i))));
      }
    }
    joins.forEach(join -> keys.addAll(List.of(join.child(), join.parent())));
    keys.retainAll(unsigned);
    keys.removeIf(key -> !fits(queries, key, home));
    // Both ends of an association need one type.
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Join join : joins) {
        if (unsigned.contains(join.parent())
            && keys.contains(join.child()) != keys.contains(join.parent()))
          changed |= keys.removeAll(Set.of(join.child(), join.parent()));
      }
    }
    return keys;
  }

  /** A column that may not be read, or not in time, keeps the type that holds any value. */
  private static boolean fits(Queries queries, Place key, String home) {
    try {
      return queries
          .ask(
              "SELECT 1 FROM %s.%s WHERE %s > %s LIMIT 1"
                  .formatted(
                      quoted(requireNonNullElse(key.table().schema(), home)),
                      quoted(key.table().name()),
                      quoted(key.column()),
                      Long.MAX_VALUE))
          .isEmpty();
    } catch (SQLException e) {
      return false;
    }
  }

  private static String quoted(String name) {
    return "`" + name.replace("`", "``") + "`";
  }
}
