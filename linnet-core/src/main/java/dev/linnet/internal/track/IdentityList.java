package dev.linnet.internal.track;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A list that holds each object once and goes by identity. A long one keeps an index, so adding
 * stays linear.
 */
final class IdentityList extends AbstractList<Object> implements RandomAccess {
  private static final int INDEXED_FROM = 16;

  private static final Object[] NONE = {};

  private Object[] items = NONE;
  private int size;
  private @Nullable Set<Object> index;

  IdentityList(Collection<?> distinct) {
    if (distinct.isEmpty()) return;
    items = distinct.toArray(NONE);
    size = items.length;
  }

  @Override
  public Object get(int position) {
    return items[Objects.checkIndex(position, size)];
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public void add(int position, Object item) {
    Objects.checkIndex(position, size + 1);
    if (size == items.length) items = Arrays.copyOf(items, size == 0 ? 2 : size * 2);
    if (position < size) System.arraycopy(items, position, items, position + 1, size - position);
    items[position] = item;
    size++;
    if (index != null) index.add(item);
  }

  @Override
  public boolean remove(@Nullable Object item) {
    if (!contains(item)) return false;
    int position = indexOf(item);
    System.arraycopy(items, position + 1, items, position, --size - position);
    items[size] = NONE;
    if (index != null) index.remove(item);
    return true;
  }

  @Override
  public boolean contains(@Nullable Object item) {
    if (index == null && size >= INDEXED_FROM) {
      index = Collections.newSetFromMap(new IdentityHashMap<>());
      index.addAll(this);
    }
    return index != null ? index.contains(item) : indexOf(item) >= 0;
  }

  /**
   * Looks from both ends, since objects mostly leave in the order that they came or in its reverse.
   */
  @Override
  public int indexOf(@Nullable Object item) {
    for (int low = 0, high = size - 1; low <= high; low++, high--) {
      if (items[low] == item) return low;
      if (items[high] == item) return high;
    }
    return -1;
  }

  @Override
  public void sort(@Nullable Comparator<Object> order) {
    Arrays.sort(items, 0, size, order);
  }
}
