package dev.linnet.internal.submit;

import dev.linnet.LinnetException;
import dev.linnet.internal.catalog.EntityType;
import dev.linnet.internal.catalog.Link;
import dev.linnet.internal.track.End;
import dev.linnet.internal.track.Ends;
import dev.linnet.internal.track.Entry;
import dev.linnet.internal.track.Tracker;
import dev.linnet.mapping.UpdateCheck;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Puts objects into a context, and takes them out: insert, delete, attach and detach. */
public final class Attaching {
  private final Store store;
  private final Tracker tracker;

  public Attaching(Store store) {
    this.store = store;
    this.tracker = store.tracker();
  }

  static void checkWritable(EntityType type) {
    if (type.java().isRecord())
      throw new LinnetException(
          type + " is a record, so it can only be read. Map a class to write.");
    if (type.key().isEmpty())
      throw new LinnetException(
          type + " has no primary key, so it can only be read. Mark its key with primaryKey.");
  }

  /** Returns whether a row lacks its key, or a part that the database generates. */
  static boolean isNew(EntityType type, @Nullable Object[] values) {
    return type.key().stream()
        .anyMatch(
            c ->
                values[c.index()] == null
                    || (c.model().generated() && c.isUnset(values[c.index()])));
  }

  public void insert(EntityType type, Object entity) {
    checkWritable(type);
    Entry entry = tracker.find(type, entity);
    if (entry == null) {
      checkFree(type, entity);
      Ends.move(type, entity, null);
      tracker.move(tracker.draft(type, entity), Entry.State.NEW, null, false);
    } else if (entry.state() == Entry.State.DELETING) {
      tracker.move(entry, Entry.State.STORED, entry.original(), entry.writesAll());
    } else if (entry.state() == Entry.State.STORED) {
      throw new LinnetException(
          entry
              + " is in the database already. Changes to it are submitted without insertOnSubmit.");
    }
  }

  public void delete(EntityType type, Object entity) {
    checkWritable(type);
    Entry entry = tracker.find(type, entity);
    if (entry != null && entry.state() != Entry.State.NEW) {
      tracker.move(entry, Entry.State.DELETING, entry.original(), entry.writesAll());
      return;
    }
    // A new object would be found again through its parents, so it leaves them.
    boolean linked = Ends.home(type, entity) == null && leaveParents(type, entity);
    if (entry != null) tracker.move(entry, Entry.State.GONE, null, false);
    else if (!linked) throw untracked(type);
  }

  public void detach(EntityType type, Object entity) {
    Entry entry = tracker.find(type, entity);
    if (entry == null) return;
    if (entry.state() == Entry.State.NEW) leaveParents(type, entity);
    else new Refresh(store).takeBackReferences(entry);
    tracker.move(entry, Entry.State.GONE, null, false);
  }

  /**
   * Attaches an object and those that it leads to, or none of them.
   *
   * @param original the object whose values the row holds; null if every column is to be written
   */
  public void attach(EntityType type, Object entity, @Nullable Object original) {
    checkWritable(type);
    if (tracker.find(type, entity) != null)
      throw new LinnetException("This " + type + " is tracked already, and needs no attach.");
    if (original == null
        && type.version() == null
        && type.columns().stream()
            .anyMatch(
                c -> !c.model().primaryKey() && c.model().updateCheck() != UpdateCheck.NEVER)) {
      throw new LinnetException(
          type
              + " has no version column, so a conflict could not be told. Add one, or use attach(current, original).");
    }
    @Nullable Object[] values = type.access().snapshot(original == null ? entity : original);
    Object key = Tracker.key(type.key(), values);
    if (key == null || !key.equals(Tracker.key(type.key(), type.access().snapshot(entity)))) {
      throw new LinnetException(
          "This "
              + type
              + (key == null
                  ? " has no key. Set it, or use insertOnSubmit."
                  : " and its original have different keys."));
    }
    List<Entry> graph = reachable(type, entity);
    for (Entry entry : graph) {
      for (int i = 0; i < entry.type().relations().size(); i++) {
        End end = Ends.used(entry.type(), entry.entity(), i);
        if (end == null || (end.known().isEmpty() && !end.isChanged())) continue;
        Link link = entry.type().relations().get(i).link(store);
        Object own = Tracker.key(link.thisKey(), entry.current());
        // What the keys do not yet say is a pending change.
        end.acceptOnly(
            item -> {
              @Nullable Object[] other = link.target().access().snapshot(item);
              return !isNew(link.target(), other)
                  && Objects.equals(own, Tracker.key(link.otherKey(), other));
            });
      }
    }
    for (Entry entry : graph) {
      boolean root = entry.entity() == entity;
      tracker.move(
          entry,
          Entry.State.STORED,
          root && original != entity ? values : null,
          root && original == null);
    }
  }

  /**
   * Returns drafts for the stored objects that can be reached and are not tracked, having checked
   * them all.
   */
  private List<Entry> reachable(EntityType rootType, Object root) {
    var graph = new ArrayList<Entry>();
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    var keys = new HashSet<List<Object>>();
    var todo = new ArrayDeque<>(List.of(tracker.draft(rootType, root)));
    seen.add(root);
    while (!todo.isEmpty()) {
      Entry entry = todo.poll();
      EntityType type = entry.type();
      @Nullable Object[] values = entry.current();
      if (entry.entity() == root || (type.isWritable() && !isNew(type, values))) {
        checkFree(type, entry.entity());
        Object key = Objects.requireNonNull(Tracker.key(type.key(), values));
        if (tracker.held(type, key) != null || !keys.add(List.of(type, key))) {
          throw new LinnetException(
              "The context has another object for "
                  + type
                  + " "
                  + key
                  + ". Change that one, or attach to a new context.");
        }
        graph.add(entry);
      }
      for (int i = 0; i < type.relations().size(); i++) {
        End end = Ends.used(type, entry.entity(), i);
        for (Object item : end == null ? List.of() : end.known()) {
          EntityType target = type.relations().get(i).link(store).target();
          if (seen.add(item) && tracker.find(target, item) == null)
            todo.add(tracker.draft(target, item));
        }
      }
    }
    return graph;
  }

  /** Returns the entry of an object that is in the database. */
  public Entry stored(EntityType type, Object entity) {
    Entry entry = tracker.find(type, entity);
    if (entry == null) throw untracked(type);
    if (entry.state() == Entry.State.NEW)
      throw new LinnetException("This " + type + " is not in the database yet. Submit it first.");
    return entry;
  }

  /** Takes a new object out of every association, and returns whether it was in any. */
  boolean leaveParents(EntityType type, Object entity) {
    boolean left = false;
    for (int i = 0; i < type.relations().size(); i++) {
      End end = Ends.used(type, entity, i);
      if (end == null || end.known().isEmpty() || !type.relations().get(i).link(store).ownsKey())
        continue;
      end.set(null);
      left = true;
    }
    // A one-way set has no reference to find it by.
    for (Entry holder : tracker.suspects()) {
      for (End end : Ends.used(holder.type(), holder.entity())) left |= end.remove(entity);
    }
    return left;
  }

  private void checkFree(EntityType type, Object entity) {
    if (tracker.isElsewhere(type, entity))
      throw new LinnetException(
          "Another open context tracks this " + type + ". Close that context, or detach it there.");
  }

  private static LinnetException untracked(EntityType type) {
    return new LinnetException(
        "This context does not track this "
            + type
            + ". Read it with this context, or attach it first.");
  }
}
