package dev.linnet.internal.track;

import dev.linnet.Deferred;
import dev.linnet.Query;
import dev.linnet.internal.catalog.EntityType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Some entities of one table from one result, whose associations load together. It is the home of
 * those that are not tracked.
 */
public final class Siblings implements Home {
  private static final int MOST = 500;

  private final EntityType type;
  private final Loader loader;
  // Entries where they are tracked, so that an entity which is held weakly can still go.
  private Object[] members = new Object[2];
  private int size;
  // Each object's values when one of its associations was first edited, for an attach to tell a
  // later change of its key.
  private @Nullable Map<Object, @Nullable Object[]> edited;

  public Siblings(EntityType type, Loader loader) {
    this.type = type;
    this.loader = loader;
  }

  public EntityType type() {
    return type;
  }

  public boolean isFull() {
    return size == MOST;
  }

  public void add(Entry entry) {
    if (entry.siblings == this) return;
    entry.siblings = this;
    append(entry);
  }

  public void addUntracked(Object entity) {
    append(entity);
  }

  /** Returns those that still belong here. */
  public List<Object> entities() {
    var entities = new ArrayList<Object>();
    for (Object member : Arrays.copyOf(members, size)) {
      Object entity = member instanceof Entry entry ? entry.entityOrNull() : member;
      boolean here =
          member instanceof Entry entry
              ? entry.state() != Entry.State.GONE
              : Ends.home(type, member) == this;
      if (entity != null && here) entities.add(entity);
    }
    return entities;
  }

  @Override
  public void load(End end, boolean asked) {
    loader.load(type, end, this, false, asked);
  }

  @Override
  public void load(Object entity, Deferred<?> holder) {
    loader.load(type, entity, holder, null);
  }

  @Override
  public @Nullable Query<?> query(End end) {
    return loader.query(type, end, false);
  }

  @Override
  public @Nullable Object identity(@Nullable Object value) {
    return loader.identity(value);
  }

  @Override
  public void resolve(End end) {}

  @Override
  public synchronized void edited(End end) {
    if (edited == null) edited = new IdentityHashMap<>();
    edited.computeIfAbsent(end.owner(), type.access()::snapshot);
  }

  @Override
  public synchronized @Nullable Object @Nullable [] snapshot(Object entity) {
    return edited == null ? null : edited.get(entity);
  }

  @Override
  public void filled(End end) {}

  @Override
  public void changing() {}

  private void append(Object member) {
    if (size == members.length) members = Arrays.copyOf(members, Math.min(MOST, size * 8));
    members[size++] = member;
  }
}
