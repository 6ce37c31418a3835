package dev.linnet.mapping;

import java.lang.reflect.Field;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * Writes and reads the members that are stored as JSON. {@code linnet-jackson} has one, which is
 * found as a service. All threads share it.
 */
public interface JsonFormat {
  /**
   * Returns a value as JSON. A value that has not changed must give the same text, as that is how
   * changes are noticed.
   *
   * @throws IllegalArgumentException if it cannot be written
   */
  String write(Object value, Type type);

  /**
   * Returns a new, changeable object for some JSON; null for JSON's null.
   *
   * @throws IllegalArgumentException if the text is no JSON of that type
   */
  @Nullable Object read(String json, Type type);

  /**
   * Returns the key under which the objects of a class keep a field, so that a query can find it.
   * Returns null if the field is left out, or is not written just as any other value of its type
   * is.
   */
  @Nullable String key(Class<?> owner, Field field);
}
