package dev.linnet.internal.submit;

import dev.linnet.internal.catalog.EntityType;
import dev.linnet.internal.catalog.Link;
import dev.linnet.internal.catalog.MappedColumn;
import dev.linnet.internal.catalog.Relation;
import dev.linnet.internal.track.End;
import dev.linnet.internal.track.Ends;
import dev.linnet.internal.track.Entry;
import dev.linnet.internal.track.Tracker;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Brings loaded associations in line with foreign keys that have changed in the database. */
final class Relinker {
  /** An association of a tracked table, and its place among that table's. */
  private record Side(Link link, int index) {}

  private final Store store;
  private final Journal journal;
  private final Map<EntityType, List<Side>> sides = new HashMap<>();
  private final Map<Link, Map<Object, Object>> parents = new HashMap<>();

  Relinker(Store store, Journal journal) {
    this.store = store;
    this.journal = journal;
  }

  /**
   * Follows a row from one set of values to another; null stands for a row that did not, or does
   * not, exist.
   */
  void moved(
      EntityType type,
      Object entity,
      @Nullable Object @Nullable [] before,
      @Nullable Object @Nullable [] after) {
    for (Side side : sides.computeIfAbsent(type, this::sidesWithChild)) {
      Link link = side.link();
      List<MappedColumn> columns = link.ownsKey() ? link.thisKey() : link.otherKey();
      Object from = before == null ? null : Tracker.key(columns, before);
      Object to = after == null ? null : Tracker.key(columns, after);
      if (Objects.equals(from, to) || !(link.ownsKey() || link.model().target().isInstance(entity)))
        continue;
      if (!link.ownsKey()) {
        settle(side, from, entity, false);
        settle(side, to, entity, true);
      } else if (after != null) {
        End end = Ends.used(type, entity, side.index());
        if (end != null && !end.isChanged() && !pointsAt(end, link, to)) end.unload();
      }
    }
  }

  private static boolean pointsAt(End end, Link link, @Nullable Object key) {
    return end.known().isEmpty()
        ? key == null
        : Objects.equals(
            key, Tracker.key(link.otherKey(), link.target().access().snapshot(end.known().get(0))));
  }

  private void settle(Side side, @Nullable Object key, Object child, boolean present) {
    Object parent = key == null ? null : parent(side.link(), key);
    End end = parent == null ? null : Ends.used(side.link().owner(), parent, side.index());
    if (end == null || !end.isLoaded() || end.known().contains(child) == present) return;
    end.settle(child, present);
    journal.add(() -> end.settle(child, !present));
  }

  private @Nullable Object parent(Link link, Object key) {
    if (link.thisKey().equals(link.owner().key())) return store.tracker().held(link.owner(), key);
    return parents.computeIfAbsent(link, this::byReferencedColumns).get(key);
  }

  private Map<Object, Object> byReferencedColumns(Link link) {
    var index = new HashMap<Object, Object>();
    for (Entry entry : store.tracker().table(link.owner()).addTo(new ArrayList<>())) {
      Object entity = entry.entityOrNull();
      if (entity != null) index.put(Tracker.key(link.thisKey(), entry.original()), entity);
    }
    return index;
  }

  /**
   * Returns the associations in which this table is the child. Only a tracked table can have any
   * that are loaded.
   */
  private List<Side> sidesWithChild(EntityType child) {
    var found = new ArrayList<Side>();
    for (EntityType owner : store.tracker().types()) {
      for (int i = 0; i < owner.relations().size(); i++) {
        Relation relation = owner.relations().get(i);
        Link link = relation.leadsTo(child) ? relation.link(store) : relation.linkIfKnown();
        if (link != null && (link.ownsKey() ? link.owner() : link.target()) == child)
          found.add(new Side(link, i));
      }
    }
    return found;
  }
}
