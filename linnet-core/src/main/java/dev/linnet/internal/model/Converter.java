package dev.linnet.internal.model;

import dev.linnet.Selector;
import org.jspecify.annotations.Nullable;

/**
 * How a user's type is stored. Neither function sees null.
 *
 * @param structure what a query can find inside the stored form, if that is a list or JSON
 */
public record Converter(
    Class<?> type,
    Class<?> stored,
    Selector<Object, @Nullable Object> to,
    Selector<Object, @Nullable Object> from,
    @Nullable Structure structure) {
  public Converter(
      Class<?> type,
      Class<?> stored,
      Selector<Object, @Nullable Object> to,
      Selector<Object, @Nullable Object> from) {
    this(type, stored, to, from, null);
  }

  public @Nullable Object toStored(@Nullable Object value) {
    return value == null || value == Unloaded.VALUE ? value : to.apply(value);
  }

  public @Nullable Object fromStored(@Nullable Object value) {
    return value == null || value == Unloaded.VALUE ? value : from.apply(value);
  }
}
