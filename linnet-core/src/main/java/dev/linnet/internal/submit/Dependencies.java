package dev.linnet.internal.submit;

import dev.linnet.internal.catalog.EntityType;
import dev.linnet.internal.catalog.Link;
import dev.linnet.internal.catalog.MappedColumn;
import dev.linnet.internal.catalog.Relation;
import dev.linnet.internal.dialect.Constraints;
import dev.linnet.internal.dialect.ForeignKey;
import dev.linnet.internal.dialect.UniqueKey;
import dev.linnet.internal.track.Tracker;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds which writes must wait for which: a parent comes before its children, children leave before
 * their parent goes, and a unique value is released before it is taken. Foreign keys come from the
 * associations and from the catalog, and rows are matched by their values.
 */
final class Dependencies {
  private record Foreign(
      EntityType child,
      List<MappedColumn> columns,
      EntityType parent,
      List<MappedColumn> parentColumns) {}

  private final Graph graph;
  private final Store store;
  private final int count;
  private final Map<EntityType, List<Step>> tables = new LinkedHashMap<>();

  Dependencies(Graph graph, List<Step> all, Store store) {
    this.graph = graph;
    this.store = store;
    this.count = all.size();
    for (Step step : all) {
      step.row.step = step;
      tables.computeIfAbsent(step.row.type, type -> new ArrayList<>()).add(step);
    }
  }

  void add() {
    for (List<Step> table : tables.values()) table.forEach(this::addParents);
    if (count < 2) return;
    var keys = new LinkedHashSet<Foreign>();
    for (EntityType type : tables.keySet()) {
      Constraints constraints = store.constraints(type);
      var unique = new LinkedHashSet<>(List.of(type.key()));
      constraints.unique().stream()
          .filter(UniqueKey::isPlain)
          .forEach(key -> unique.add(type.named(key.columns())));
      unique.forEach(columns -> addUnique(type, columns));
      for (EntityType other : tables.keySet()) addForeignKeys(type, constraints, other, keys);
    }
    keys.forEach(this::addForeign);
  }

  private void addParents(Step step) {
    for (Row.Parent parent : step.row.parents) {
      boolean unknown = parent.parentColumns().stream().anyMatch(c -> c.model().generated());
      if (parent.row() != step.row || unknown)
        graph.connect(new Step.Edge(step(parent.row()), step, parent.columns(), true, true));
    }
  }

  private void addForeignKeys(
      EntityType type, Constraints constraints, EntityType other, Set<Foreign> keys) {
    for (ForeignKey key : constraints.foreign()) {
      if (key.parent().equals(other.place()))
        keys.add(
            new Foreign(type, type.named(key.columns()), other, other.named(key.parentColumns())));
    }
    for (Relation relation : type.relations()) {
      if (!relation.leadsTo(other)) continue;
      Link link = relation.link(store);
      keys.add(
          link.ownsKey()
              ? new Foreign(type, link.thisKey(), other, link.otherKey())
              : new Foreign(other, link.otherKey(), type, link.thisKey()));
    }
  }

  private void addUnique(EntityType type, List<MappedColumn> columns) {
    Map<Object, Step> released = index(type, columns, false);
    if (released.isEmpty()) return;
    for (Step step : table(type)) {
      Step before = find(released, value(step, columns, true));
      if (before != null && before != step)
        graph.connect(new Step.Edge(before, step, columns, false, false));
    }
  }

  private void addForeign(Foreign key) {
    if (key.columns().size() != key.parentColumns().size()) return;
    Map<Object, Step> coming = index(key.parent(), key.parentColumns(), true);
    Map<Object, Step> going = index(key.parent(), key.parentColumns(), false);
    if (coming.isEmpty() && going.isEmpty()) return;
    for (Step child : table(key.child())) {
      Step parent = find(coming, value(child, key.columns(), true));
      if (parent != null && parent != child)
        graph.connect(new Step.Edge(parent, child, key.columns(), true, true));
      parent = find(going, value(child, key.columns(), false));
      // MariaDB will not delete a row that refers to itself.
      if (parent != null) graph.connect(new Step.Edge(child, parent, key.columns(), false, false));
    }
  }

  /** Returns the steps that give these columns a value, or that take one away, by that value. */
  private Map<Object, Step> index(EntityType type, List<MappedColumn> columns, boolean given) {
    var index = new HashMap<Object, Step>();
    for (Step step : table(type)) {
      Object value = value(step, columns, given);
      if (value == null) continue;
      index.put(value, step);
      index.putIfAbsent(folded(value), step);
    }
    return index;
  }

  /**
   * The database may ignore case, so text that differs only in that is taken to match if nothing
   * else does.
   */
  private static @Nullable Step find(Map<Object, Step> index, @Nullable Object value) {
    return value == null ? null : index.getOrDefault(value, index.get(folded(value)));
  }

  private static Object folded(Object value) {
    if (value instanceof List<?> parts) return parts.stream().map(Dependencies::folded).toList();
    return value instanceof String text ? text.toLowerCase(Locale.ROOT) : value;
  }

  /**
   * Returns the value that a step gives these columns, or that it takes from them; null if none or
   * not known.
   */
  private static @Nullable Object value(Step step, List<MappedColumn> columns, boolean given) {
    Row row = step.row;
    if (columns.isEmpty() || row.verb == (given ? Row.Verb.DELETE : Row.Verb.INSERT)) return null;
    boolean unknown = false;
    for (MappedColumn column : columns)
      unknown |= row.waits(column) || (row.verb == Row.Verb.INSERT && column.model().generated());
    if (row.verb == Row.Verb.UPDATE && !unknown && !row.differs(columns)) return null;
    return given && unknown ? null : Tracker.key(columns, given ? row.current : row.stored);
  }

  private static Step step(Row row) {
    return Objects.requireNonNull(row.step);
  }

  private List<Step> table(EntityType type) {
    return Objects.requireNonNull(tables.get(type));
  }
}
