package dev.linnet.internal.read;

import dev.linnet.internal.catalog.EntityType;
import dev.linnet.internal.jdbc.Statements;
import dev.linnet.internal.track.Entry;
import dev.linnet.internal.track.Loader;
import dev.linnet.internal.track.Siblings;
import dev.linnet.internal.track.Tracker;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the readers of one execution share. */
public final class Run {
  final @Nullable Object[] values;
  final Tracker tracker;
  final Statements statements;
  final boolean tracked;
  private final Loader loader;
  // For each table, the batch that is being filled.
  private @Nullable Siblings[] batches = {};

  public Run(
      @Nullable Object[] values,
      Tracker tracker,
      Loader loader,
      Statements statements,
      boolean tracked) {
    this.values = values;
    this.tracker = tracker;
    this.loader = loader;
    this.statements = statements;
    this.tracked = tracked;
  }

  /** Returns the object for a key: the one that is held, or else a new one. */
  public Object adopt(EntityType type, @Nullable Object key, Supplier<Object> create) {
    if (key == null || !tracked || !type.isWritable()) return untracked(type, create.get());
    Object held = held(type, key);
    return held != null ? held : track(type, key, create.get());
  }

  @Nullable Object held(EntityType type, Object key) {
    Entry entry = tracker.table(type).get(key);
    if (entry == null) return null;
    if (type.loadsLater()) batch(type).add(entry);
    return entry.entityOrNull();
  }

  Object track(EntityType type, Object key, Object entity) {
    Entry entry = tracker.read(type, key, entity);
    if (type.loadsLater()) batch(type).add(entry);
    return entity;
  }

  Object untracked(EntityType type, Object entity) {
    if (type.loadsLater()) batch(type).addUntracked(entity);
    return entity;
  }

  private Siblings batch(EntityType type) {
    if (batches.length <= type.id()) batches = Arrays.copyOf(batches, type.id() + 1);
    Siblings batch = batches[type.id()];
    if (batch == null || batch.isFull()) {
      batch = new Siblings(type, loader);
      batches[type.id()] = batch;
    }
    return batch;
  }
}
