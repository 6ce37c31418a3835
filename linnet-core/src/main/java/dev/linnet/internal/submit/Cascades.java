package dev.linnet.internal.submit;

import dev.linnet.LinnetException;
import dev.linnet.RefreshMode;
import dev.linnet.internal.catalog.EntityType;
import dev.linnet.internal.catalog.MappedColumn;
import dev.linnet.internal.dialect.ForeignKey;
import dev.linnet.internal.sql.TableName;
import dev.linnet.internal.track.Entry;
import dev.linnet.internal.track.Tracker;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Follows what the database's ON DELETE and ON UPDATE actions did to tracked objects. Those that an
 * action can have reached are read again, as only the database knows the rows between.
 */
final class Cascades {
  // Stands for the value of a foreign key that its class does not map.
  private static final Object UNKNOWN = new Object();

  private final Store store;
  private final List<Row> rows;
  private final Actions actions;
  private final Map<ForeignKey, Map<Object, List<Entry>>> children = new HashMap<>();
  private final Map<Entry, Set<ForeignKey>> reached = new LinkedHashMap<>();
  private final Deque<Entry> todo = new ArrayDeque<>();
  private final List<Entry> tracked;

  private Cascades(Store store, List<Row> rows, Actions actions, List<Entry> tracked) {
    this.tracked = tracked;
    this.store = store;
    this.rows = rows;
    this.actions = actions;
  }

  /**
   * Follows rows that have been written and accepted.
   *
   * @param earlier the rows of the same submit's earlier rounds
   */
  static void follow(Store store, List<Row> rows, List<Row> earlier) {
    var actions = new Actions(store);
    var seen = new HashSet<List<Object>>();
    Row last = null;
    for (Row row : rows) {
      if (row.verb == Row.Verb.INSERT
          || (last != null && last.type == row.type && last.verb == row.verb)) continue;
      last = row;
      if (!seen.add(List.of(row.type, row.verb))) continue;
      EntityType type = row.type;
      if (row.verb == Row.Verb.DELETE) actions.deleting(type.place());
      else
        actions.changing(
            type.place(),
            names ->
                !type.key().containsAll(type.named(names))
                    && rows.stream()
                        .anyMatch(r -> r.type == type && releases(r, type.named(names))));
    }
    if (actions.acting.isEmpty()) return;
    store.history().lessons.acted(actions.acting);
    var entries = new ArrayList<Entry>();
    for (EntityType type : store.tracker().types()) {
      if (actions.acting.stream().anyMatch(key -> key.child().equals(type.place())))
        store.tracker().table(type).addTo(entries);
    }
    Tracker.holding(entries, tracked -> new Cascades(store, rows, actions, tracked).run(earlier));
  }

  private static boolean releases(Row row, List<MappedColumn> columns) {
    return row.before != null
        && (row.verb == Row.Verb.DELETE || Match.differ(columns, row.before, row.stored));
  }

  private void run(List<Row> earlier) {
    actions.acting.forEach(key -> children.put(key, byValue(key.child(), key.columns())));
    actions.acting.forEach(this::start);
    while (!todo.isEmpty()) {
      Entry parent = todo.poll();
      for (ForeignKey key : actions.acting) {
        if (key.parent().equals(parent.type().place()))
          reach(key, value(parent.type(), key.parentColumns(), parent.original()));
      }
    }
    if (reached.isEmpty()) return;
    var refresh = new Refresh(store);
    refresh.relinker.after(rows);
    var written = new HashMap<Entry, Row>();
    rows.forEach(row -> written.put(row.entry, row));
    var found = refresh.read(reached.keySet(), Store.Reading.PLAIN);
    earlier.forEach(row -> checkKept(row, found.get(row.entry)));
    var gone = new ArrayList<Entry>();

    var moved = new LinkedHashMap<Entry, List<MappedColumn>>();
    reached.forEach(
        (entry, keys) -> {
          @Nullable Object[] now = found.get(entry);
          for (ForeignKey key : keys) {
            List<MappedColumn> columns = entry.type().named(key.columns());
            if (now != null && !Match.differ(columns, now, entry.original())) continue;
            check(written.get(entry), key, columns, now);
            // A writer has moved it since, in vain.
            if (now == null
                && (refresh.isJoined(entry, columns)
                    || Match.differ(columns, entry.current(), entry.original())))
              throw lost(entry, key);
            if (now != null) moved.computeIfAbsent(entry, e -> new ArrayList<>()).addAll(columns);
          }
          if (now == null) gone.add(entry);
        });
    gone.forEach(refresh::vanish);
    moved.forEach(
        (entry, columns) ->
            take(refresh, entry, columns, Objects.requireNonNull(found.get(entry))));
  }

  /**
   * What the database works out follows the keys, unless another user's change may be behind it
   * too.
   */
  private static void take(
      Refresh refresh, Entry entry, List<MappedColumn> keys, @Nullable Object[] now) {
    List<MappedColumn> all = entry.type().columns();
    Predicate<MappedColumn> follows = c -> keys.contains(c) || c.model().generated();
    boolean alone =
        all.stream()
            .allMatch(
                c -> follows.test(c) || c.model().primaryKey() || c.same(now, entry.original()));
    refresh.apply(
        entry, now, alone ? all.stream().filter(follows).toList() : keys, RefreshMode.KEEP_CHANGES);
  }

  /**
   * Reaches the children of rows that were written, and those whose parents the context does not
   * know.
   */
  private void start(ForeignKey key) {
    reach(key, UNKNOWN);
    Set<Object> values = Set.copyOf(Objects.requireNonNull(children.get(key)).keySet());
    for (Row row : rows) {
      if (row.before == null
          || !row.type.place().equals(key.parent())
          || !releases(row, row.type.named(key.parentColumns()))) continue;
      Object value = value(row.type, key.parentColumns(), row.before);
      if (value == UNKNOWN) values.forEach(any -> reach(key, any));
      else reach(key, value);
    }
    if (actions.acting.stream().noneMatch(other -> other.child().equals(key.parent()))) return;
    Set<Object> known = byValue(key.parent(), key.parentColumns()).keySet();
    // A new row may have the key of one that has just gone unseen.
    for (Row row : rows) {
      if (row.before == null && row.type.place().equals(key.parent()))
        known.remove(value(row.type, key.parentColumns(), row.stored));
    }
    values.stream().filter(value -> !known.contains(value)).forEach(value -> reach(key, value));
  }

  private void reach(ForeignKey key, @Nullable Object value) {
    List<Entry> entries = Objects.requireNonNull(children.get(key)).remove(value);
    for (Entry entry : entries == null ? List.<Entry>of() : entries) {
      if (!reached.containsKey(entry)) todo.add(entry);
      reached.computeIfAbsent(entry, e -> new LinkedHashSet<>()).add(key);
    }
  }

  private Map<Object, List<Entry>> byValue(TableName table, List<String> names) {
    var index = new LinkedHashMap<Object, List<Entry>>();
    var columns = new HashMap<EntityType, List<MappedColumn>>();
    for (Entry entry : tracked) {
      if (!entry.type().place().equals(table)) continue;
      Object value =
          value(columns.computeIfAbsent(entry.type(), type -> type.named(names)), entry.original());
      if (value != null) index.computeIfAbsent(value, v -> new ArrayList<>(1)).add(entry);
    }
    return index;
  }

  private static @Nullable Object value(
      EntityType type, List<String> names, @Nullable Object[] row) {
    return value(type.named(names), row);
  }

  private static @Nullable Object value(List<MappedColumn> columns, @Nullable Object[] row) {
    return columns.isEmpty() ? UNKNOWN : Match.loose(Tracker.key(columns, row));
  }

  /** A row that this submit inserts or moves must end up where it was put. */
  private static void check(
      @Nullable Row row,
      ForeignKey key,
      List<MappedColumn> columns,
      @Nullable Object @Nullable [] now) {
    if (row == null || !row.moves(columns)) return;
    // A parent that was named by its old value takes the row along to the new one.
    if (now != null
        && key.onUpdate() == ForeignKey.Action.CASCADE
        && Tracker.key(columns, now) != null
        && row.parents.isEmpty()) return;
    throw lost(row, key);
  }

  /** A delete that waited for a later round must not take the parent that an earlier one gave. */
  private void checkKept(Row row, @Nullable Object @Nullable [] now) {
    for (ForeignKey key : reached.getOrDefault(row.entry, Set.of())) {
      List<MappedColumn> columns = row.type.named(key.columns());
      if (row.moves(columns)
          && !Match.differ(columns, row.stored, row.entry.original())
          && (now == null || Tracker.key(columns, now) == null)) throw lost(row, key);
    }
  }

  /** Refuses the loss of a row that this submit moves. */
  static void checkUnmoved(Store store, Row row) {
    for (ForeignKey key : store.constraints(row.type).foreign()) {
      if (key.acts() && row.moves(row.type.named(key.columns()))) throw lost(row, key);
    }
  }

  /** Refuses a row that was pointed at one of these, whose generated keys other rows now have. */
  static void checkReused(Store store, List<Row> rows, Set<Entry> gone) {
    var keys = new HashMap<ForeignKey, Set<Object>>();
    for (Row row : rows) {
      for (ForeignKey key :
          row.verb == Row.Verb.DELETE
              ? List.<ForeignKey>of()
              : store.constraints(row.type).foreign()) {
        List<MappedColumn> columns = row.type.named(key.columns());
        if (row.moves(columns)
            && columns.stream().noneMatch(row::waits)
            && keys.computeIfAbsent(key, k -> generated(k, gone))
                .contains(Tracker.key(columns, row.stored))) throw lost(row, key);
      }
    }
  }

  private static Set<Object> generated(ForeignKey key, Set<Entry> parents) {
    var values = new HashSet<Object>();
    for (Entry parent : parents) {
      List<MappedColumn> columns =
          parent.type().place().equals(key.parent())
              ? parent.type().named(key.parentColumns())
              : List.of();
      Object value =
          columns.stream().anyMatch(c -> c.model().generated())
              ? Tracker.key(columns, parent.original())
              : null;
      if (value != null) values.add(value);
    }
    return values;
  }

  private static LinnetException lost(Object row, ForeignKey key) {
    return new LinnetException(
        "Nothing was written, because "
            + row
            + " would have lost the parent that it is given: the same submit deletes or changes that row or one above it, and the foreign key of "
            + key.child().name()
            + " on "
            + key.columns()
            + " would follow. Give it another parent, or submit the two changes one after the other.");
  }
}
