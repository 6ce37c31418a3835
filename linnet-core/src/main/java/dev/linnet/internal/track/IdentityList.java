package dev.linnet.internal.track;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.RandomAccess;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A list that holds each object once and goes by identity. A long one keeps an index, so adding
 * stays linear.
 */
final class IdentityList extends AbstractList<Object> implements RandomAccess {
  private static final int INDEXED_FROM = 16;

  private final List<Object> items = new ArrayList<>(1);
  private @Nullable Set<Object> index;

  IdentityList(Collection<?> distinct) {
    items.addAll(distinct);
  }

  @Override
  public Object get(int position) {
    return items.get(position);
  }

  @Override
  public int size() {
    return items.size();
  }

  @Override
  public void add(int position, Object item) {
    items.add(position, item);
    if (index != null) index.add(item);
  }

  @Override
  public boolean remove(@Nullable Object item) {
    if (!contains(item)) return false;
    items.remove(indexOf(item));
    if (index != null) index.remove(item);
    return true;
  }

  @Override
  public boolean contains(@Nullable Object item) {
    if (index == null && items.size() >= INDEXED_FROM) {
      index = Collections.newSetFromMap(new IdentityHashMap<>());
      index.addAll(items);
    }
    return index != null ? index.contains(item) : indexOf(item) >= 0;
  }

  /**
   * Looks from both ends, since objects mostly leave in the order that they came or in its reverse.
   */
  @Override
  public int indexOf(@Nullable Object item) {
    for (int low = 0, high = items.size() - 1; low <= high; low++, high--) {
      if (items.get(low) == item) return low;
      if (items.get(high) == item) return high;
    }
    return -1;
  }

  @Override
  public void sort(@Nullable Comparator<Object> order) {
    items.sort(order);
  }
}
