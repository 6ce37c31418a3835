package dev.linnet.internal.eval;

import dev.linnet.internal.reflect.Classes;
import dev.linnet.internal.reflect.Handles;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Stand-ins whose {@code equals} compares by value, as a database does: 1.0 equals 1.00, and arrays
 * go by content.
 */
public final class Keys {
  private Keys() {}

  public static @Nullable Object of(@Nullable Object value) {
    if (value == null || value instanceof String || value instanceof Integer) return value;
    if (value instanceof BigDecimal d) return d.stripTrailingZeros();
    if (value instanceof byte[] bytes) return ByteBuffer.wrap(bytes);
    if (value instanceof OffsetDateTime t) return t.withOffsetSameInstant(ZoneOffset.UTC);
    if (!(value instanceof Record) || !Classes.isPlainRecord(value.getClass())) return value;
    var parts = new ArrayList<@Nullable Object>(List.of(value.getClass()));
    for (Field field : value.getClass().getDeclaredFields()) {
      try {
        if (!Modifier.isStatic(field.getModifiers())) parts.add(of(Handles.open(field).get(value)));
      } catch (IllegalAccessException e) {
        throw Handles.unchecked(e);
      }
    }
    return parts;
  }
}
