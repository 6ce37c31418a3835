package dev.linnet.internal.normal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The values of one execution, by slot: what its lambdas captured, and what was computed from that.
 */
public final class Values {
  private @Nullable Object[] slots = new Object[4];
  private int size;

  public int add(@Nullable Object value) {
    if (size == slots.length) slots = Arrays.copyOf(slots, size * 4);
    slots[size] = value;
    return size++;
  }

  public @Nullable Object get(int slot) {
    return slots[slot];
  }

  public int size() {
    return size;
  }

  /** Returns the slots themselves, which are good until the next {@link #add}. */
  public @Nullable Object[] array() {
    return slots;
  }

  /** Takes back the latest values. */
  public void cutTo(int count) {
    size = count;
  }
}
