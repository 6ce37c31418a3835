package dev.linnet.internal.model;

import dev.linnet.Deferred;
import dev.linnet.EntityRef;
import dev.linnet.EntitySet;
import dev.linnet.MappingException;
import dev.linnet.TranslationException;
import dev.linnet.expression.Member;
import dev.linnet.expression.Parameter;
import dev.linnet.internal.bytecode.Body;
import dev.linnet.internal.eval.Operators;
import dev.linnet.internal.reflect.Classes;
import dev.linnet.internal.reflect.Handles;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A mapped member. One that is mapped by its getter is set through its setter, unless the mapping
 * names its storage.
 *
 * @param field where the value lives, if that is known
 * @param getter the method that stands for it in queries, if any
 * @param setter the method that {@code set} calls, if it calls one
 * @param get of type {@code (Object)type}
 * @param set of type {@code (Object, type)void}; null if it cannot be set
 */
public record Property(
    String name,
    Class<?> owner,
    java.lang.reflect.Type genericType,
    Class<?> type,
    @Nullable Field field,
    @Nullable Method getter,
    @Nullable Method setter,
    MethodHandle get,
    @Nullable MethodHandle set) {

  public static Property of(Field field) {
    return of(field.getName(), field, null);
  }

  static Property of(String name, Field field, @Nullable Method getter) {
    Class<?> type = field.getType();
    MethodHandle set =
        field.getDeclaringClass().isRecord() ? null : setting(Handles.setter(field), type);
    return new Property(
        name,
        field.getDeclaringClass(),
        field.getGenericType(),
        type,
        field,
        getter,
        null,
        getting(Handles.getter(field), type),
        set);
  }

  static String nameOf(Method getter) {
    return stem(getter).substring(0, 1).toLowerCase(Locale.ROOT) + stem(getter).substring(1);
  }

  private static String stem(Method getter) {
    return getter.getName().replaceFirst("^(get|is)(?=\\p{Lu})", "");
  }

  static Property of(Method getter) {
    String name = nameOf(getter);
    Field field = backingField(getter);
    Class<?> type = getter.getReturnType();
    if (field != null && (field.getType() == type || field.getType() == EntitySet.class))
      return of(name, field, getter).withSetterOf(getter);
    return new Property(
            name,
            getter.getDeclaringClass(),
            getter.getGenericReturnType(),
            type,
            null,
            getter,
            null,
            getting(Handles.call(getter), type),
            null)
        .withSetterOf(getter);
  }

  /**
   * Returns this member as set by the setter that goes with a getter, if there is one and the
   * getter yields just this member.
   */
  Property withSetterOf(Method accessor) {
    // A holder's setter takes over what another holds, so only the field can give it a first one.
    boolean holder = type == EntitySet.class || type == EntityRef.class || type == Deferred.class;
    if (field != null && (holder || !field.equals(backingField(accessor)))) return this;
    String stem = stem(accessor);
    String wanted = stem.equals(accessor.getName()) ? stem : "set" + stem;
    return Classes.lineage(accessor.getDeclaringClass()).stream()
        .flatMap(c -> Stream.of(c.getDeclaredMethods()))
        .filter(m -> m.getName().equals(wanted) && !Modifier.isStatic(m.getModifiers()))
        .filter(m -> !m.isBridge() && List.of(m.getParameterTypes()).equals(List.of(type)))
        // Without "set", a method that returns something may make a changed copy.
        .filter(m -> m.getReturnType() == void.class || !wanted.equals(stem))
        .findFirst()
        .map(
            m ->
                new Property(
                    name,
                    owner,
                    genericType,
                    type,
                    field,
                    getter,
                    m,
                    get,
                    setting(Handles.call(m), type)))
        .orElse(this);
  }

  /**
   * Returns what lies at the end of some fields of this member, as a member that can only be read.
   */
  Property into(List<Field> path) {
    MethodHandle read = get.asType(MethodType.genericMethodType(1));
    MethodHandle absent = Handles.own(Property.class, "isAbsent");
    for (Field step : path) {
      MethodHandle part = Handles.getter(step).asType(read.type());
      read =
          MethodHandles.filterReturnValue(
              read, MethodHandles.guardWithTest(absent, MethodHandles.empty(read.type()), part));
    }
    Field last = path.get(path.size() - 1);
    Class<?> boxed = Classes.box(last.getType());
    return new Property(
        name + path.stream().map(step -> "." + step.getName()).collect(Collectors.joining()),
        owner,
        last.getType().isPrimitive() ? boxed : last.getGenericType(),
        boxed,
        null,
        null,
        null,
        getting(read, boxed),
        null);
  }

  /** Returns whether a field or a method of a query is this member. */
  public boolean is(java.lang.reflect.Member member) {
    if (member instanceof Method m)
      return m.equals(getter) && (field == null || field.getType() == m.getReturnType());
    return member.equals(field);
  }

  /** Returns whether a method is, by its name and parameter, this member's setter. */
  public boolean isSetBy(java.lang.reflect.Member member) {
    return member instanceof Method m
        && m.getName().replaceFirst("^set", "").equalsIgnoreCase(name)
        && List.of(m.getParameterTypes()).equals(List.of(type));
  }

  public @Nullable Object read(Object entity) {
    try {
      return get.invoke(entity);
    } catch (Throwable e) {
      throw Handles.unchecked(e);
    }
  }

  /** Reads a holder, creating it if the class left the member null. */
  public Object readOrCreate(Object entity, Supplier<Object> create) {
    Object holder = read(entity);
    if (holder != null) return holder;
    if (set == null)
      throw new MappingException(
          this + " is null and cannot be set. Give it a value where it is declared.", null);
    Object made = create.get();
    write(entity, made);
    return made;
  }

  public void write(Object entity, @Nullable Object value) {
    if (value == null && type.isPrimitive()) throw Operators.nullInPrimitive(toString(), type);
    try {
      Objects.requireNonNull(set).invoke(entity, value);
    } catch (Throwable e) {
      throw Handles.unchecked(e);
    }
  }

  @Override
  public String toString() {
    return owner.getSimpleName() + "." + name;
  }

  /** Returns the field that a method only returns, or null. */
  public static @Nullable Field backingField(Method getter) {
    try {
      return Body.of(getter).result() instanceof Member m && m.target() instanceof Parameter
          ? m.field()
          : null;
    } catch (TranslationException notPlain) {
      return null;
    }
  }

  private static MethodHandle getting(MethodHandle handle, Class<?> type) {
    return handle.asType(MethodType.methodType(type, Object.class));
  }

  private static MethodHandle setting(MethodHandle handle, Class<?> type) {
    return handle.asType(MethodType.methodType(void.class, Object.class, type));
  }

  static boolean isAbsent(@Nullable Object value) {
    return value == null;
  }
}
