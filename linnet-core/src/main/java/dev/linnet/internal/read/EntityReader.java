package dev.linnet.internal.read;

import dev.linnet.internal.bind.Shape;
import dev.linnet.internal.catalog.EntityType;
import dev.linnet.internal.catalog.MappedColumn;
import dev.linnet.internal.model.Property;
import dev.linnet.internal.reflect.Handles;
import dev.linnet.internal.track.Ends;
import dev.linnet.internal.track.Entry;
import dev.linnet.internal.track.Tracker;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.sql.ResultSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads an entity, unless the context holds one with its key already.
 *
 * @param create of type {@code (ResultSet)Object}
 * @param key of the same type; null if the table has no key
 */
record EntityReader(EntityType type, MethodHandle create, @Nullable MethodHandle key) {
  /** Returns a handle of type {@code (ResultSet, Run)Object}. */
  static MethodHandle of(Shape.Entity row, Columns columns) {
    EntityType type = row.entity();
    var setters = new ArrayList<MethodHandle>();
    for (MappedColumn column : type.columns()) {
      Property property = column.property();
      setters.add(
          MethodHandles.filterArguments(
              Objects.requireNonNull(property.set()),
              1,
              columns.reader(row.columns().get(column.index()), property.type())));
    }
    MethodHandle self =
        MethodHandles.dropArguments(MethodHandles.identity(Object.class), 1, ResultSet.class);
    MethodHandle create =
        MethodHandles.foldArguments(
            MethodHandles.foldArguments(self, Handles.sequence(setters)),
            type.access().constructor());
    return Handles.own(EntityReader.class, "read")
        .bindTo(new EntityReader(type, create, key(row, columns)));
  }

  private static @Nullable MethodHandle key(Shape.Entity row, Columns columns) {
    MethodHandle part = Handles.own(Tracker.class, "part");
    MethodHandle[] parts =
        row.columns(row.entity().key()).stream()
            .map(
                value -> MethodHandles.filterReturnValue(columns.reader(value, Object.class), part))
            .toArray(MethodHandle[]::new);
    if (parts.length < 2) return parts.length == 0 ? null : parts[0];
    MethodHandle list =
        Handles.own(EntityReader.class, "composite")
            .asCollector(Object[].class, parts.length)
            .asType(MethodType.genericMethodType(parts.length));
    return MethodHandles.permuteArguments(
        MethodHandles.filterArguments(list, 0, parts),
        MethodType.methodType(Object.class, ResultSet.class),
        new int[parts.length]);
  }

  static Object composite(Object[] parts) {
    return Arrays.asList(parts);
  }

  Object read(ResultSet row, Run run) throws Throwable {
    if (key == null || !run.tracked) {
      Object entity = (Object) create.invokeExact(row);
      if (!type.relations().isEmpty()) Ends.defer(type, entity, run.untracked(type));
      return entity;
    }
    Object id = (Object) key.invokeExact(row);
    Map<Object, Entry> table = run.tracker.table(type);
    Entry entry = table.get(id);
    Object entity = entry == null ? null : entry.entityOrNull();
    if (entity == null) {
      entity = (Object) create.invokeExact(row);
      run.tracker.read(type, table, id, entity);
    }
    return entity;
  }
}
