package dev.linnet.internal.track;

import dev.linnet.internal.catalog.EntityType;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The stored objects of one table in one context, by key. The entries are the links of its buckets,
 * so tracking a row allocates nothing more.
 */
public final class IdentityMap {
  private static final Entry[] NONE = new Entry[1];

  final Tracker tracker;
  final EntityType type;
  private @Nullable Entry[] buckets = NONE;
  private int size;

  IdentityMap(Tracker tracker, EntityType type) {
    this.tracker = tracker;
    this.type = type;
  }

  public @Nullable Entry get(@Nullable Object key) {
    Entry entry = buckets[bucket(key)];
    while (entry != null && !Objects.equals(entry.key, key)) entry = entry.next;
    return entry;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  /** Adds the entries to a list. */
  public List<Entry> addTo(List<Entry> all) {
    for (Entry first : buckets) {
      for (Entry entry = first; entry != null; entry = entry.next) all.add(entry);
    }
    return all;
  }

  /** Adds an entry, in place of any with its key. */
  void put(Entry entry) {
    Entry old = get(entry.key);
    if (old != null) remove(old);
    add(entry);
  }

  void add(Entry entry) {
    if (size == buckets.length || buckets == NONE) grow();
    link(entry);
    size++;
  }

  void remove(Entry entry) {
    int bucket = bucket(entry.key);
    Entry before = null;
    for (Entry at = buckets[bucket]; at != entry; at = at.next) {
      if (at == null) return;
      before = at;
    }
    if (before == null) buckets[bucket] = entry.next;
    else before.next = entry.next;
    entry.next = null;
    size--;
  }

  void clear() {
    buckets = NONE;
    size = 0;
  }

  private void grow() {
    @Nullable Entry[] old = buckets;
    buckets = new Entry[size == 0 ? 2 : size * (size < 8192 ? 8 : 2)];
    for (Entry entry : old) {
      while (entry != null) {
        Entry next = entry.next;
        link(entry);
        entry = next;
      }
    }
  }

  private void link(Entry entry) {
    int bucket = bucket(entry.key);
    entry.next = buckets[bucket];
    buckets[bucket] = entry;
  }

  private int bucket(@Nullable Object key) {
    int hash = Objects.hashCode(key);
    return (hash ^ (hash >>> 16)) & (buckets.length - 1);
  }
}
