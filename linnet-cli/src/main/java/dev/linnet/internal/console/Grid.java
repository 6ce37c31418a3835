package dev.linnet.internal.console;

import dev.linnet.Group;
import dev.linnet.Query;
import dev.linnet.mapping.Column;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/** A result as rows. Each is plain: null, a boolean, a number, text, or a list or a map of such. */
record Grid(Iterator<@Nullable Object> rows, boolean many) {
  static Grid of(@Nullable Object result) {
    if (result instanceof Optional<?> optional) return of(optional.orElse(null));
    if (result instanceof Map<?, ?> map) return of(map.entrySet());
    if (result instanceof Object[] array) return of(Arrays.asList(array));
    Iterator<?> items =
        result instanceof Query<?> query
            ? query.stream().iterator()
            : result instanceof Iterable<?> all
                ? all.iterator()
                : result instanceof BaseStream<?, ?> stream ? stream.iterator() : null;
    Iterator<?> source = items != null ? items : Collections.singleton(result).iterator();
    return new Grid(
        new Iterator<>() {
          @Override
          public boolean hasNext() {
            return source.hasNext();
          }

          @Override
          public @Nullable Object next() {
            return plain(source.next());
          }
        },
        items != null);
  }

  /** Returns a row's cells by their headings. The parts of a part get a column each. */
  static Map<String, @Nullable Object> cells(@Nullable Object row) {
    var cells = new LinkedHashMap<String, @Nullable Object>();
    if (row instanceof Map<?, ?>) flatten("", row, cells);
    else cells.put("value", row);
    return cells;
  }

  private static void flatten(
      String name, @Nullable Object value, Map<String, @Nullable Object> cells) {
    if (value instanceof Map<?, ?> parts)
      parts.forEach(
          (part, inner) ->
              flatten(name.isEmpty() ? part.toString() : name + "." + part, inner, cells));
    else cells.put(name, value);
  }

  /** An entity is its columns; its associations are not followed. */
  private static @Nullable Object plain(@Nullable Object value) {
    if (value == null || value instanceof Number || value instanceof Boolean) return value;
    if (value instanceof byte[] bytes) return "0x" + HexFormat.of().formatHex(bytes);
    if (value instanceof Optional<?> optional) return plain(optional.orElse(null));
    var parts = new LinkedHashMap<String, @Nullable Object>();
    if (value instanceof Group<?, ?> group) {
      parts.put("key", plain(group.key()));
      parts.put("items", plain(group.toList()));
    } else if (value instanceof Map.Entry<?, ?> entry) {
      parts.put("key", plain(entry.getKey()));
      parts.put("value", plain(entry.getValue()));
    } else if (value instanceof Iterable<?>
        || value instanceof Map<?, ?>
        || value instanceof Object[]
        || value instanceof BaseStream<?, ?>) {
      var items = new ArrayList<@Nullable Object>();
      (value instanceof Query<?> query ? of(query.toList()) : of(value))
          .rows()
          .forEachRemaining(items::add);
      return items;
    }
    for (Field field : value.getClass().getDeclaredFields()) {
      boolean shown =
          field.isAnnotationPresent(Column.class)
              || (value instanceof Record
                  && !java.lang.reflect.Modifier.isStatic(field.getModifiers()));
      try {
        if (shown && field.trySetAccessible()) parts.put(field.getName(), plain(field.get(value)));
      } catch (IllegalAccessException e) {
        throw new IllegalStateException(e);
      }
    }
    return parts.isEmpty() ? value.toString() : parts;
  }
}
