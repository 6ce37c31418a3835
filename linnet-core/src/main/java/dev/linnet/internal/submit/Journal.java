package dev.linnet.internal.submit;

import dev.linnet.internal.catalog.MappedColumn;
import dev.linnet.internal.track.Entry;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What has been done to objects and to the tracker, so that it can be undone, latest first. */
final class Journal {
  private final List<Runnable> undo = new ArrayList<>();

  int mark() {
    return undo.size();
  }

  void undoTo(int mark) {
    RuntimeException first = null;
    while (undo.size() > mark) {
      try {
        undo.remove(undo.size() - 1).run();
      } catch (RuntimeException e) {
        // An accessor may throw, and the rest must still be undone.
        if (first == null) first = e;
      }
    }
    if (first != null) throw first;
  }

  /** Returns whether a step is the latest. */
  boolean endsWith(Runnable step) {
    return !undo.isEmpty() && undo.get(undo.size() - 1) == step;
  }

  void clear() {
    undo.clear();
  }

  void add(Runnable step) {
    undo.add(step);
  }

  /** Sets a member, unless it has that value. */
  void set(Entry entry, MappedColumn column, @Nullable Object value) {
    Object old = column.read(entry.entity());
    if (Objects.deepEquals(old, value)) return;
    entry.changing();
    column.write(entry.entity(), value);
    changed(entry, column, old, value);
  }

  /** Notes that a member was set. Undoing leaves it alone if the program has set it again since. */
  void changed(Entry entry, MappedColumn column, @Nullable Object old, @Nullable Object value) {
    Object entity = entry.entity();
    add(
        () -> {
          if (Objects.deepEquals(column.read(entity), value)) column.restore(entity, old);
        });
  }

  /** Sets some members at once, as the parts of an embedded record must be. */
  void set(Entry entry, Collection<MappedColumn> columns, @Nullable Object[] values) {
    @Nullable Object[] old = entry.current();
    List<MappedColumn> changed =
        columns.stream()
            .filter(c -> !Objects.deepEquals(old[c.index()], values[c.index()]))
            .toList();
    if (changed.isEmpty()) return;
    entry.changing();
    entry
        .type()
        .access()
        .write(
            entry.entity(),
            changed.stream().filter(c -> !c.refill(entry.entity(), values[c.index()])).toList(),
            values);
    changed(entry, changed, old, values);
  }

  /** Notes that some members were set at once. */
  void changed(
      Entry entry, List<MappedColumn> columns, @Nullable Object[] old, @Nullable Object[] given) {
    if (columns.isEmpty()) return;
    Object entity = entry.entity();
    @Nullable Object[] values = given.clone();
    add(
        () ->
            entry
                .type()
                .access()
                .restore(
                    entity,
                    columns.stream()
                        .filter(c -> Objects.deepEquals(c.read(entity), values[c.index()]))
                        .filter(c -> !c.refill(entity, old[c.index()]))
                        .toList(),
                    old));
  }
}
