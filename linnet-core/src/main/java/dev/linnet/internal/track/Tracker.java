package dev.linnet.internal.track;

import dev.linnet.NotifiesChanges;
import dev.linnet.internal.catalog.EntityType;
import dev.linnet.internal.catalog.MappedColumn;
import dev.linnet.internal.eval.Keys;
import java.lang.ref.ReferenceQueue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The identity map of one context, and its pending inserts and deletes. */
public final class Tracker {
  final Loader loader;
  private final @Nullable ReferenceQueue<Object> collected;
  private final List<@Nullable Map<Object, Entry>> tables = new ArrayList<>(0);
  private final List<EntityType> types = new ArrayList<>(1);
  // Created when first needed: most contexts only read.
  private @Nullable Set<Entry> touched;
  private @Nullable Map<Object, Entry> fresh;
  private boolean closed;

  public Tracker(Loader loader, boolean weak) {
    this.loader = loader;
    this.collected = weak ? new ReferenceQueue<>() : null;
  }

  /**
   * Returns the identity of a row with these values in these columns; null if one of them is null.
   */
  public static @Nullable Object key(List<MappedColumn> columns, @Nullable Object[] values) {
    if (columns.size() == 1) return part(values[columns.get(0).index()]);
    var parts = new ArrayList<Object>(columns.size());
    for (MappedColumn column : columns) {
      Object part = part(values[column.index()]);
      if (part == null) return null;
      parts.add(part);
    }
    return parts;
  }

  /**
   * Returns a value as a key. Whole numbers of any width agree, as a foreign key may be wider than
   * its parent's.
   */
  public static @Nullable Object part(@Nullable Object value) {
    if (value instanceof Long n) return n == n.intValue() ? (Object) n.intValue() : n;
    return value instanceof Short n ? (Object) n.intValue() : Keys.of(value);
  }

  /** Returns the stored objects of a table, by key. */
  public Map<Object, Entry> table(EntityType type) {
    while (tables.size() <= type.id()) tables.add(null);
    Map<Object, Entry> table = tables.get(type.id());
    if (table == null) {
      table = new HashMap<>();
      tables.set(type.id(), table);
      types.add(type);
    }
    return table;
  }

  /** Returns the tables of which objects have been tracked. */
  public List<EntityType> types() {
    return types;
  }

  public @Nullable Object held(EntityType type, @Nullable Object key) {
    Entry entry = table(type).get(key);
    return entry == null ? null : entry.entityOrNull();
  }

  /** Returns the entry of this very object, or null if it is not tracked. */
  public @Nullable Entry find(EntityType type, Object entity) {
    Entry entry = fresh == null ? null : fresh.get(entity);
    if (entry != null) return entry;
    if (Ends.home(type, entity) instanceof Entry home)
      return home.tracker == this && home.state != Entry.State.GONE ? home : null;
    entry = table(type).get(key(type.key(), type.access().snapshot(entity)));
    return entry != null && entry.entityOrNull() == entity ? entry : null;
  }

  /** Tracks an object that was just read. */
  public Entry read(EntityType type, Object key, Object entity) {
    var entry = new Entry(this, type, entity, Entry.State.STORED);
    entry.key = key;
    table(type).put(key, entry);
    if (type.loadsLater()) Ends.defer(type, entity, entry);
    rest(entry);
    return entry;
  }

  /** Returns an entry for an object that is not tracked, and is not yet by this. */
  public Entry draft(EntityType type, Object entity) {
    return new Entry(this, type, entity, Entry.State.NEW);
  }

  /**
   * Returns the entries that may have changes, in no particular order apart from new ones, which
   * come as they were added.
   */
  public List<Entry> suspects() {
    var all = new ArrayList<Entry>();
    for (EntityType type : types) {
      if (!type.notifies()) all.addAll(table(type).values());
    }
    if (touched != null) all.addAll(touched);
    return all;
  }

  /**
   * Moves an entry to a state, with these original values; null for what the object holds now.
   * Returns what moves it back.
   */
  public Runnable move(
      Entry entry, Entry.State state, @Nullable Object @Nullable [] original, boolean writesAll) {
    Object entity = entry.entity();
    EntityType type = entry.type();
    Entry.State was = entry.state;
    boolean registered = was != Entry.State.NEW || (fresh != null && fresh.get(entity) == entry);
    @Nullable Object[] before = was == Entry.State.NEW ? null : entry.original();
    boolean wroteAll = entry.writesAll;
    if (fresh != null) fresh.remove(entity);
    if (touched != null) touched.remove(entry);
    if (entry.key != null) table(type).remove(entry.key, entry);
    entry.held = entity;
    entry.state = state;
    entry.writesAll = writesAll;
    entry.original = original;
    entry.key = null;
    if (entity instanceof NotifiesChanges notifier) notifier.beforeChange(null);
    if (state == Entry.State.NEW) addNew(entry);
    else if (state != Entry.State.GONE) addStored(entry, original);
    return () -> moveBack(entry, registered ? was : null, before, wroteAll, state);
  }

  /** Undoes a move, but keeps what the program has asked for since. */
  private void moveBack(
      Entry entry,
      Entry.@Nullable State was,
      @Nullable Object @Nullable [] before,
      boolean wroteAll,
      Entry.State became) {
    if (entry.entityOrNull() == null
        || (entry.state == Entry.State.GONE && became != Entry.State.GONE)) return;
    boolean deleting = entry.state == Entry.State.DELETING;
    if (was == null || was == Entry.State.NEW) {
      move(entry, was == null || deleting ? Entry.State.GONE : was, null, false);
      Ends.move(entry.type(), entry.entity(), null);
    } else {
      move(entry, deleting ? Entry.State.DELETING : was, before, wroteAll);
    }
  }

  private void addNew(Entry entry) {
    if (fresh == null) fresh = new IdentityHashMap<>();
    fresh.put(entry.entity(), entry);
    touched().add(entry);
    table(entry.type());
  }

  private void addStored(Entry entry, @Nullable Object @Nullable [] original) {
    Object entity = entry.entity();
    entry.key = key(entry.type().key(), entry.original());
    table(entry.type()).put(entry.key, entry);
    Ends.move(entry.type(), entity, entry);
    rest(entry);
    boolean pending =
        original != null
            || entry.state == Entry.State.DELETING
            || entry.writesAll
            || Ends.used(entry.type(), entity).stream().anyMatch(End::isChanged);
    if (pending) entry.rebase(original != null ? original : entry.original());
  }

  /** Takes an object as unchanged: by a snapshot, or by listening to it. */
  private void rest(Entry entry) {
    Object entity = entry.held;
    if (!entry.type().notifies()) {
      entry.original = entry.type().access().snapshot(entity);
      return;
    }
    entry.original = null;
    ((NotifiesChanges) entity).beforeChange(entry);
    if (collected == null) return;
    entry.held = new Entry.Weak(entity, entry, collected);
    for (Object gone = collected.poll(); gone != null; gone = collected.poll()) {
      Entry dead = ((Entry.Weak) gone).entry;
      table(dead.type()).remove(dead.key, dead);
    }
  }

  void touch(Entry entry) {
    if (entry.original != null || closed) return;
    entry.held = entry.entity();
    entry.original = entry.current();
    touched().add(entry);
  }

  private Set<Entry> touched() {
    if (touched == null) touched = new LinkedHashSet<>();
    return touched;
  }

  public boolean isClosed() {
    return closed;
  }

  /** Returns whether an open context other than this one tracks an object. */
  public boolean isElsewhere(EntityType type, Object entity) {
    return Ends.home(type, entity) instanceof Entry entry
        && entry.tracker != this
        && !entry.tracker.closed
        && entry.state != Entry.State.GONE;
  }

  /**
   * Lets go of everything, so that one object that outlives the context does not keep all the
   * others.
   */
  public void close() {
    closed = true;
    tables.clear();
    types.clear();
    touched = null;
    fresh = null;
  }
}
