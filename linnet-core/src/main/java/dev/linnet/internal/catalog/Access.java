package dev.linnet.internal.catalog;

import dev.linnet.internal.eval.Operators;
import dev.linnet.internal.model.Property;
import dev.linnet.internal.model.TableModel;
import dev.linnet.internal.reflect.Handles;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Creates entities and copies their members, through method handles that the JIT compiles as one
 * piece.
 */
public final class Access {
  private final MethodHandle create;
  private final MethodHandle copy;
  private final List<MappedColumn> columns;
  private final int[] arrays;
  private final List<MethodHandle> ends;

  Access(TableModel model, List<MappedColumn> columns) {
    try {
      create =
          Handles.call(model.type().getDeclaredConstructor())
              .asType(MethodType.methodType(Object.class));
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
    this.columns = List.copyOf(columns);
    arrays =
        columns.stream()
            .filter(c -> c.property().type() == byte[].class)
            .mapToInt(MappedColumn::index)
            .toArray();
    var steps = new ArrayList<MethodHandle>();
    for (MappedColumn column : columns) {
      MethodHandle store =
          MethodHandles.insertArguments(
              MethodHandles.arrayElementSetter(Object[].class), 1, column.index());
      steps.add(MethodHandles.filterArguments(store, 1, generic(column.property())));
    }
    copy = Handles.sequence(steps);
    ends = model.associations().stream().map(a -> generic(a.property())).toList();
  }

  /** Returns a handle of type {@code ()Object}. */
  public MethodHandle constructor() {
    return create;
  }

  /** Returns a new object with these values. */
  public Object create(@Nullable Object[] values) {
    Object entity;
    try {
      entity = (Object) create.invokeExact();
    } catch (Throwable e) {
      throw Handles.unchecked(e);
    }
    for (MappedColumn column : columns) column.write(entity, values[column.index()]);
    return entity;
  }

  /** Returns the members' values, by column. Arrays are copied, so that a change in place shows. */
  public @Nullable Object[] snapshot(Object entity) {
    @Nullable Object[] values = new Object[columns.size()];
    try {
      copy.invokeExact(values, entity);
    } catch (Throwable e) {
      throw Handles.unchecked(e);
    }
    for (int index : arrays) {
      if (values[index] instanceof byte[] bytes) values[index] = bytes.clone();
    }
    return values;
  }

  /** Returns whether the members have these values. */
  public boolean holds(Object entity, @Nullable Object[] values) {
    @Nullable Object[] current = snapshot(entity);
    for (int i = 0; i < current.length; i++) {
      if (current[i] != values[i] && !Operators.same(current[i], values[i])) return false;
    }
    return true;
  }

  /** Returns the EntityRef or EntitySet of an association, or null if the class left it unset. */
  public @Nullable Object end(Object entity, int association) {
    try {
      return (Object) ends.get(association).invokeExact(entity);
    } catch (Throwable e) {
      throw Handles.unchecked(e);
    }
  }

  private static MethodHandle generic(Property property) {
    return property.get().asType(MethodType.genericMethodType(1));
  }
}
