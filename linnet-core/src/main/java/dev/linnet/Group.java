package dev.linnet;

import org.jspecify.annotations.Nullable;

/** The elements that share a key. */
public interface Group<K extends @Nullable Object, T extends @Nullable Object> extends Query<T> {
  /** Returns the key. */
  K key();
}
