package dev.linnet.internal.catalog;

import dev.linnet.EntityRef;
import dev.linnet.EntitySet;
import dev.linnet.internal.eval.Operators;
import dev.linnet.internal.model.AssociationModel;
import dev.linnet.internal.model.Embedding;
import dev.linnet.internal.model.Property;
import dev.linnet.internal.model.Unloaded;
import dev.linnet.internal.reflect.Classes;
import dev.linnet.internal.reflect.Handles;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One class that a table's rows can be. It copies members through one method handle, which the JIT
 * compiles as one piece.
 */
public final class Variant {
  private final Class<?> type;
  private final @Nullable Object code;
  private final List<MappedColumn> columns;
  private final MethodHandle copy;
  private final @Nullable MethodHandle[] ends;
  // Made at the first submit. Two threads may both make it.
  private @Nullable MethodHandle holds;

  Variant(
      Class<?> type,
      @Nullable Object code,
      List<MappedColumn> all,
      List<AssociationModel> associations) {
    this.type = type;
    this.code = code;
    this.columns =
        all.stream().filter(column -> column.model().owner().isAssignableFrom(type)).toList();
    var steps = new ArrayList<MethodHandle>();
    for (MappedColumn column : columns) {
      MethodHandle read = reader(column).asType(MethodType.genericMethodType(1));
      steps.add(
          MethodHandles.filterArguments(
              MethodHandles.insertArguments(
                  MethodHandles.arrayElementSetter(Object[].class), 1, column.index()),
              1,
              read));
    }
    copy = Handles.sequence(steps);
    ends =
        associations.stream()
            .map(a -> a.owner().isAssignableFrom(type) ? generic(a.property()) : null)
            .toArray(MethodHandle[]::new);
  }

  public Class<?> type() {
    return type;
  }

  /** Returns its discriminator value, or null without inheritance. */
  public @Nullable Object code() {
    return code;
  }

  public List<MappedColumn> columns() {
    return columns;
  }

  public Constructor<?> constructor() {
    try {
      return type.isRecord() ? Classes.canonical(type) : type.getDeclaredConstructor();
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * Returns the column of a record's component, or the first if it is embedded; null if it has
   * none.
   */
  public @Nullable MappedColumn column(RecordComponent component) {
    for (MappedColumn column : columns) {
      Field field = column.member().field();
      if (field != null && field.getName().equals(component.getName())) return column;
    }
    return null;
  }

  private @Nullable Object member(MappedColumn column, @Nullable Object[] values) {
    Embedding root = column.embedding();
    return root == null
        ? column.toMember(values[column.index()])
        : root.create(
            columns.stream()
                .filter(c -> c.embedding() == root)
                .map(c -> c.shown(values[c.index()]))
                .toArray());
  }

  /** Returns what a record's component without a column starts as. */
  public static @Nullable Object blank(Class<?> component) {
    return component == EntitySet.class
        ? new EntitySet<>()
        : component == EntityRef.class ? new EntityRef<>() : Classes.zero(component);
  }

  Object create(@Nullable Object[] values) {
    var arguments = new ArrayList<@Nullable Object>();
    for (RecordComponent component :
        type.isRecord() ? type.getRecordComponents() : new RecordComponent[0]) {
      MappedColumn column = column(component);
      Object value =
          column == null || values[column.index()] == Unloaded.VALUE
              ? blank(component.getType())
              : member(column, values);
      if (value == null && component.getType().isPrimitive())
        throw Operators.nullInPrimitive(
            type.getSimpleName() + "." + component.getName(), component.getType());
      arguments.add(value);
    }
    try {
      Object entity = Handles.open(constructor()).newInstance(arguments.toArray());
      if (!type.isRecord())
        Access.assign(
            entity,
            columns.stream()
                .filter(c -> values[c.index()] != Unloaded.VALUE || c.model().isDeferred())
                .toList(),
            values,
            false);
      return entity;
    } catch (ReflectiveOperationException e) {
      throw Handles.unchecked(e);
    }
  }

  void copy(Object entity, @Nullable Object[] values) {
    try {
      copy.invokeExact(values, entity);
    } catch (Throwable e) {
      throw Handles.unchecked(e);
    }
  }

  boolean holds(Object entity, @Nullable Object[] values) {
    MethodHandle test = holds;
    if (test == null) {
      test = Handles.all(columns.stream().map(Variant::holds).toList());
      holds = test;
    }
    try {
      return (boolean) test.invokeExact(entity, values);
    } catch (Throwable e) {
      throw Handles.unchecked(e);
    }
  }

  /**
   * Returns a handle of type {@code (Object, Object[])boolean} that compares one member, and boxes
   * no whole number.
   */
  private static MethodHandle holds(MappedColumn column) {
    MethodHandle read = reader(column);
    Class<?> type = read.type().returnType();
    MethodHandle same =
        type == int.class || type == long.class
            ? Handles.own(Variant.class, type == int.class ? "sameInt" : "sameLong")
            : Handles.own(Operators.class, "same");
    return MethodHandles.filterArguments(
        same,
        0,
        read.asType(read.type().changeReturnType(same.type().parameterType(0))),
        MethodHandles.insertArguments(
            MethodHandles.arrayElementGetter(Object[].class), 1, column.index()));
  }

  static boolean sameInt(int member, @Nullable Object value) {
    return value instanceof Integer n && n == member;
  }

  static boolean sameLong(long member, @Nullable Object value) {
    return value instanceof Long n && n == member;
  }

  private static MethodHandle reader(MappedColumn column) {
    boolean plain = column.converter() == null && !column.model().isDeferred();
    return plain ? column.property().get() : Handles.own(MappedColumn.class, "read").bindTo(column);
  }

  @Nullable Object end(Object entity, int association) {
    MethodHandle end = ends[association];
    try {
      return end == null ? null : (Object) end.invokeExact(entity);
    } catch (Throwable e) {
      throw Handles.unchecked(e);
    }
  }

  private static MethodHandle generic(Property property) {
    return property.get().asType(MethodType.genericMethodType(1));
  }
}
