package dev.linnet.internal.model;

import dev.linnet.Selector;
import org.jspecify.annotations.Nullable;

/** How a user's type is stored. Neither function sees null. */
public record Converter(
    Class<?> type, Class<?> stored, Selector<Object, Object> to, Selector<Object, Object> from) {
  public @Nullable Object toStored(@Nullable Object value) {
    return value == null || value == Unloaded.VALUE ? value : to.apply(value);
  }

  public @Nullable Object fromStored(@Nullable Object value) {
    return value == null || value == Unloaded.VALUE ? value : from.apply(value);
  }
}
