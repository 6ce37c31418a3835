package dev.linnet.internal.submit;

import dev.linnet.LinnetException;
import dev.linnet.internal.catalog.EntityType;
import dev.linnet.internal.catalog.Link;
import dev.linnet.internal.catalog.MappedColumn;
import dev.linnet.internal.eval.Operators;
import dev.linnet.internal.model.ColumnModel;
import dev.linnet.internal.track.End;
import dev.linnet.internal.track.Ends;
import dev.linnet.internal.track.Entry;
import dev.linnet.internal.track.Tracker;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds what is pending: changed members, changed associations, and the new objects that those lead
 * to.
 */
final class Changes {
  /** The columns by which one child points at a parent. */
  private record Slot(Entry child, List<MappedColumn> columns) {}

  /** The parent that associations give a child; null for none. */
  private record Edit(Link link, @Nullable Entry parent) {
    List<MappedColumn> parentColumns() {
      return link.ownsKey() ? link.otherKey() : link.thisKey();
    }
  }

  private final Store store;
  private final Journal journal;
  private final List<Row> rows = new ArrayList<>();
  // Filled only if an association has changed.
  private final Map<Entry, Row> byEntry = new HashMap<>();
  private final Map<Object, Entry> drafts = new IdentityHashMap<>();
  private final Map<Slot, Edit> edits = new LinkedHashMap<>();
  private final Deque<Entry> todo = new ArrayDeque<>();

  /** The ends that have pending changes. */
  final List<End> ends = new ArrayList<>();

  /** Entries that were looked at, and need only be taken as unchanged again. */
  final List<Entry> idle = new ArrayList<>();

  Changes(Store store, Journal journal) {
    this.store = store;
    this.journal = journal;
    for (Entry entry : store.tracker().suspects()) {
      look(entry);
      while (!todo.isEmpty()) look(todo.poll());
    }
    if (!edits.isEmpty()) rows.forEach(row -> byEntry.put(row.entry, row));
    edits.forEach(this::apply);
    rows.removeIf(row -> row.verb == Row.Verb.UPDATE && !row.isChanged() && idle.add(row.entry));
    for (Row row : rows) {
      if (row.verb == Row.Verb.UPDATE) checkUnchangeable(row);
    }
  }

  List<Row> rows() {
    return rows;
  }

  private void look(Entry entry) {
    EntityType type = entry.type();
    Object entity = entry.entity();
    if (entry.state() != Entry.State.STORED
        || entry.writesAll()
        || type.notifies()
        || !type.access().holds(entity, entry.original())) add(entry);
    for (int i = 0; i < type.relations().size(); i++) {
      End end = Ends.used(type, entity, i);
      if (end == null || !(end.isChanged() || entry.state() == Entry.State.NEW)) continue;
      ends.add(end);
      Link link = type.relations().get(i).link(store);
      boolean leaving = entry.state() == Entry.State.DELETING;
      if (link.ownsKey()) {
        if (!leaving && (end.isChanged() || !end.known().isEmpty()))
          edit(entry, link, end.known().isEmpty() ? null : entry(link, end.known().get(0)));
      } else {
        for (Object child : end.removed()) orphan(link, entry, child);
        if (!leaving)
          (entry.state() == Entry.State.NEW ? end.known() : end.added())
              .forEach(child -> edit(entry(link, child), link, entry));
      }
    }
  }

  /**
   * Returns the entry of an object at the other end of an association, taking it as new if it has
   * none.
   */
  private Entry entry(Link link, Object entity) {
    Entry entry = drafts.get(entity);
    if (entry == null) entry = store.tracker().find(link.target(), entity);
    if (entry != null) return entry;
    Attaching.checkWritable(link.target());
    if (Ends.home(link.target(), entity) != null) {
      throw new LinnetException(
          link
              + " holds a "
              + link.target()
              + " that this context does not track: it was read untracked or elsewhere, detached or deleted. Attach it, or take it out.");
    }
    entry = store.tracker().draft(link.target(), entity);
    drafts.put(entity, entry);
    todo.add(entry);
    return entry;
  }

  /** A child that left a set loses its key, unless the program has given it another. */
  private void orphan(Link link, Entry parent, Object entity) {
    Entry child = store.tracker().find(link.target(), entity);
    if (child != null
        && Objects.equals(
            Tracker.key(link.otherKey(), child.current()),
            Tracker.key(link.thisKey(), parent.original()))) edit(child, link, null);
  }

  private void edit(Entry child, Link link, @Nullable Entry parent) {
    edits.merge(
        new Slot(child, link.ownsKey() ? link.thisKey() : link.otherKey()),
        new Edit(link, parent),
        (old, next) -> {
          if (old.parent() != null && parent != null && old.parent() != parent) {
            throw new LinnetException(
                child
                    + " is given two parents, by "
                    + old.link()
                    + " and by "
                    + link
                    + ". Take it away from one.");
          }
          return parent == null ? old : next;
        });
  }

  private void apply(Slot slot, Edit edit) {
    Row row = row(slot.child());
    if (row.verb == Row.Verb.DELETE) return;
    Entry parent = edit.parent();
    List<MappedColumn> columns = slot.columns();
    @Nullable Object[] values = parent == null ? null : parent.current();
    boolean nulled = false;
    for (int i = 0; i < columns.size(); i++) {
      MappedColumn column = columns.get(i);
      Object wanted =
          values == null ? null : column.adapt(values[edit.parentColumns().get(i).index()]);
      Object has = row.current[column.index()];
      if (parent == null && !column.isNullable()) continue;
      boolean assigned =
          row.verb == Row.Verb.INSERT
              ? !column.isUnset(has)
              : !column.same(row.current, row.stored);
      if (assigned && !Operators.same(has, wanted)) {
        throw new LinnetException(
            column.property()
                + " of "
                + row
                + " contradicts "
                + edit.link()
                + ". Set one of them, or make them agree.");
      }
      nulled |= parent == null;
      if (parent == null || parent.state() != Entry.State.NEW)
        journal.set(row.entry, column, wanted);
    }
    row.current = row.entry.current();
    if (parent != null && parent.state() == Entry.State.NEW)
      row.parents.add(new Row.Parent(row(parent), columns, edit.parentColumns()));
    if (parent != null || row.verb == Row.Verb.INSERT) return;
    if (deletesOrphans(edit.link())) row.verb = Row.Verb.DELETE;
    else if (!nulled) {
      throw new LinnetException(
          row
              + " lost its parent in "
              + edit.link()
              + ", but "
              + columns.get(0).property()
              + " cannot be null. Delete it, give it another parent, or map the association with deleteOnNull.");
    }
  }

  private boolean deletesOrphans(Link link) {
    return link.model().deleteOnNull()
        || link.target().relations().stream()
            .filter(r -> r.model().deleteOnNull())
            .map(r -> r.link(store))
            .anyMatch(
                back ->
                    back.thisKey().equals(link.otherKey())
                        && back.otherKey().equals(link.thisKey()));
  }

  private Row row(Entry entry) {
    return byEntry.computeIfAbsent(entry, this::add);
  }

  private Row add(Entry entry) {
    Row.Verb verb =
        entry.state() == Entry.State.NEW
            ? Row.Verb.INSERT
            : entry.state() == Entry.State.DELETING ? Row.Verb.DELETE : Row.Verb.UPDATE;
    var row = new Row(entry, verb, rows.size());
    rows.add(row);
    return row;
  }

  private static void checkUnchangeable(Row row) {
    for (MappedColumn column : row.type.columns()) {
      ColumnModel model = column.model();
      if (column.same(row.current, row.stored) && !row.waits(column)) continue;
      if (model.primaryKey()) {
        throw new LinnetException(
            column.property()
                + " of "
                + row
                + " was changed, but it is part of the key. Set it back, and delete the object and insert a new one instead.");
      }
      if (model.discriminator()) {
        throw new LinnetException(
            column.property()
                + " of "
                + row
                + " was changed, but it decides the class. Set it back, and delete the object and insert another instead.");
      }
      if (model.generated() || model.version()) {
        throw new LinnetException(
            column.property()
                + " of "
                + row
                + " was changed, but it is "
                + (model.version() ? "the version" : "generated or read-only")
                + ". Set it back; to check against an earlier value, attach the object with that value.");
      }
    }
  }
}
