package dev.linnet.internal.submit;

import dev.linnet.ChangeConflictException;
import dev.linnet.ObjectConflict;
import dev.linnet.RefreshMode;
import dev.linnet.internal.catalog.EntityType;
import dev.linnet.internal.catalog.Link;
import dev.linnet.internal.catalog.MappedColumn;
import dev.linnet.internal.model.ColumnModel;
import dev.linnet.internal.model.Unloaded;
import dev.linnet.internal.track.End;
import dev.linnet.internal.track.Ends;
import dev.linnet.internal.track.Entry;
import dev.linnet.internal.track.Tracker;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Takes a row's values as an object's original ones, and drops pending changes. */
public final class Refresh {
  private final Store store;

  public Refresh(Store store) {
    this.store = store;
  }

  /** Reads the rows of entries: null for one that is gone. */
  Map<Entry, @Nullable Object @Nullable []> read(List<Entry> entries, boolean latest) {
    var rows = new HashMap<Entry, @Nullable Object @Nullable []>();
    entries.stream()
        .collect(Collectors.groupingBy(Entry::type))
        .forEach(
            (type, same) -> {
              var found = store.read(type, same.stream().map(Entry::original).toList(), latest);
              for (int i = 0; i < same.size(); i++)
                rows.put(same.get(i), masked(same.get(i), found.get(i)));
            });
    return rows;
  }

  /**
   * Leaves out what the object does not have: other classes' columns, and deferred ones that it has
   * not read.
   */
  private static @Nullable Object @Nullable [] masked(
      Entry entry, @Nullable Object @Nullable [] row) {
    @Nullable Object[] original = entry.original();
    for (MappedColumn column : entry.type().columns()) {
      boolean absent = !column.isOf(entry.entity()) || original[column.index()] == Unloaded.VALUE;
      if (row != null && absent) row[column.index()] = original[column.index()];
    }
    return row;
  }

  public void refresh(List<Entry> entries, RefreshMode mode) {
    var rows = read(entries, false);
    List<ObjectConflict> gone =
        entries.stream()
            .filter(entry -> rows.get(entry) == null)
            .<ObjectConflict>map(entry -> new Conflict(store, entry, null))
            .toList();
    if (!gone.isEmpty()) throw new ChangeConflictException(gone);
    for (Entry entry : entries)
      apply(entry, Objects.requireNonNull(rows.get(entry)), entry.type().columns(), mode);
  }

  /** Takes these columns of a row. */
  void apply(Entry entry, @Nullable Object[] row, List<MappedColumn> columns, RefreshMode mode) {
    EntityType type = entry.type();
    Object entity = entry.entity();
    @Nullable Object[] before = entry.original();
    @Nullable Object[] current = entry.current();
    @Nullable Object[] original = before.clone();
    Set<MappedColumn> linked =
        reassigned(entry, columns, mode == RefreshMode.OVERWRITE_CURRENT_VALUES);
    entry.changing();
    for (MappedColumn column : columns) {
      ColumnModel model = column.model();
      // The key stays as the identity map has it, even if the database spells it in another case.
      if (!model.primaryKey()) original[column.index()] = row[column.index()];
      boolean unchanged = column.same(current, before) && !entry.writesAll();
      boolean takes =
          model.generated()
              || model.version()
              || mode == RefreshMode.OVERWRITE_CURRENT_VALUES
              || (unchanged && (mode == RefreshMode.KEEP_CHANGES || linked.contains(column)));
      if (takes) column.write(entity, original[column.index()]);
    }
    entry.rebase(original);
    if (columns == type.columns()) store.tracker().move(entry, entry.state(), original, false);
    new Relinker(store, new Journal()).moved(type, entity, before, original);
  }

  /**
   * Returns the foreign keys for which a reference has been set. If told to, it takes those
   * references back.
   */
  private Set<MappedColumn> reassigned(Entry entry, List<MappedColumn> columns, boolean takeBack) {
    var linked = new HashSet<MappedColumn>();
    for (int i = 0; i < entry.type().relations().size(); i++) {
      End end = Ends.used(entry.type(), entry.entity(), i);
      Link link =
          end == null || !end.isChanged() ? null : entry.type().relations().get(i).link(store);
      if (end == null || link == null || !link.ownsKey() || !columns.containsAll(link.thisKey()))
        continue;
      linked.addAll(link.thisKey());
      if (takeBack) end.revert();
    }
    return linked;
  }

  /**
   * Takes back the references that were set on an object, so that no set keeps it as a pending
   * change.
   */
  void takeBackReferences(Entry entry) {
    reassigned(entry, entry.type().columns(), true);
  }

  /** Drops all pending changes. */
  public void reject() {
    Tracker tracker = store.tracker();
    List<Entry> entries = tracker.suspects();
    entries.stream()
        .filter(entry -> entry.state() == Entry.State.NEW)
        .forEach(entry -> tracker.move(entry, Entry.State.GONE, null, false));
    entries.removeIf(entry -> entry.state() == Entry.State.GONE);
    entries.forEach(entry -> Ends.used(entry.type(), entry.entity()).forEach(End::reject));
    var relinker = new Relinker(store, new Journal());
    for (Entry entry : entries) {
      EntityType type = entry.type();
      @Nullable Object[] original = entry.original();
      // Associations may have loaded by a key that is now taken back, or while a rolled-back delete
      // held.
      relinker.moved(
          type,
          entry.entity(),
          entry.state() == Entry.State.DELETING ? null : entry.current(),
          original);
      if (!type.access().holds(entry.entity(), original))
        type.columns().forEach(column -> column.write(entry.entity(), original[column.index()]));
      if (type.notifies() || entry.state() != Entry.State.STORED || entry.writesAll())
        tracker.move(entry, Entry.State.STORED, null, false);
    }
  }
}
