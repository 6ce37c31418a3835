package dev.linnet;

import org.jspecify.annotations.Nullable;

/**
 * The elements that share a key. A provider implements it; any method that it gains will have a
 * default.
 */
public interface Group<K extends @Nullable Object, T extends @Nullable Object> extends Query<T> {
  /** Returns the key. */
  K key();
}
