package dev.linnet.internal.check;

import dev.linnet.mapping.JsonFormat;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.time.temporal.Temporal;
import java.util.UUID;

/**
 * Stands in for the program's format, whose code must not run. Each field is taken to be kept under
 * its own name, in the usual form.
 */
final class PlainJson implements JsonFormat {
  @Override
  public String write(Object value, Type type) {
    return "\""
        + (value instanceof Enum<?> e
            ? e.name()
            : value instanceof Temporal || value instanceof UUID ? value : "")
        + '"';
  }

  @Override
  public Object read(String json, Type type) {
    throw new IllegalArgumentException("nothing is read in a check");
  }

  @Override
  public String key(Class<?> owner, Field field) {
    return field.getName();
  }
}
