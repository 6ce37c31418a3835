package dev.linnet.internal.reflect;

import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Java's rules for types and member look-up. */
public final class Classes {
  private static final Map<Class<?>, Class<?>> BOXES = new HashMap<>();
  private static final Map<Class<?>, Class<?>> PRIMITIVES = new HashMap<>();

  static {
    for (Class<?> type :
        List.of(
            boolean.class,
            byte.class,
            char.class,
            short.class,
            int.class,
            long.class,
            float.class,
            double.class,
            void.class)) {
      Class<?> box = MethodType.methodType(type).wrap().returnType();
      BOXES.put(type, box);
      PRIMITIVES.put(box, type);
    }
  }

  private Classes() {}

  public static Class<?> box(Class<?> type) {
    return type.isPrimitive() ? Objects.requireNonNull(BOXES.get(type)) : type;
  }

  public static Class<?> unbox(Class<?> type) {
    return PRIMITIVES.getOrDefault(type, type);
  }

  /** Returns what a field of this type holds before it is set. */
  public static @Nullable Object zero(Class<?> type) {
    return java.lang.reflect.Array.get(java.lang.reflect.Array.newInstance(type, 1), 0);
  }

  /** Returns the class in {@code Holder<Class>}, or Object if the type names none. */
  public static Class<?> argument(java.lang.reflect.Type type) {
    return type instanceof ParameterizedType p
            && p.getActualTypeArguments()[0] instanceof Class<?> c
        ? c
        : Object.class;
  }

  /** Returns the class of a type; for a wildcard or a variable, that of its bound. */
  public static Class<?> raw(java.lang.reflect.Type type) {
    if (type instanceof ParameterizedType p) return (Class<?>) p.getRawType();
    if (type instanceof java.lang.reflect.WildcardType w) return raw(w.getUpperBounds()[0]);
    return type instanceof Class<?> c ? c : Object.class;
  }

  /** Returns one of a type's arguments, or Object if it names none. */
  public static java.lang.reflect.Type argument(java.lang.reflect.Type type, int index) {
    return type instanceof ParameterizedType p && index < p.getActualTypeArguments().length
        ? p.getActualTypeArguments()[index]
        : Object.class;
  }

  /** Binary numeric promotion; two booleans stay boolean. */
  public static Class<?> promote(Class<?> left, Class<?> right) {
    Class<?> a = unbox(left);
    Class<?> b = unbox(right);
    if (a == boolean.class && b == boolean.class) return a;
    if (a == double.class || b == double.class) return double.class;
    if (a == float.class || b == float.class) return float.class;
    return a == long.class || b == long.class ? long.class : int.class;
  }

  /** Returns the class of a value, seeing through the body of an enum constant. */
  public static Class<?> of(Object value) {
    return value instanceof Enum<?> e ? e.getDeclaringClass() : value.getClass();
  }

  public static boolean isJdk(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader == ClassLoader.getPlatformClassLoader();
  }

  /**
   * Returns whether a class comes from Linnet's own loader or one above it, so that holding it
   * keeps nothing alive.
   */
  public static boolean outlivesLinnet(Class<?> type) {
    return outlives(type, Classes.class);
  }

  /** Returns whether a class comes from another's loader, or from one above that. */
  public static boolean outlives(Class<?> type, Class<?> other) {
    ClassLoader theirs = type.getClassLoader();
    ClassLoader ours = other.getClassLoader();
    while (ours != null && ours != theirs) ours = ours.getParent();
    return ours == theirs;
  }

  /** Returns the class, its superclasses, then all their interfaces. */
  public static List<Class<?>> lineage(Class<?> type) {
    var all = new ArrayList<Class<?>>();
    for (Class<?> c = type; c != null; c = c.getSuperclass()) all.add(c);
    for (int i = 0; i < all.size(); i++) {
      for (Class<?> face : all.get(i).getInterfaces()) {
        if (!all.contains(face)) all.add(face);
      }
    }
    if (type.isInterface()) all.add(Object.class);
    return all;
  }

  public static @Nullable Field field(Class<?> type, String name) {
    for (Class<?> c : lineage(type)) {
      for (Field f : c.getDeclaredFields()) {
        if (f.getName().equals(name)) return f;
      }
    }
    return null;
  }

  /** Resolves a method as the JVM does: classes first, then the most specific default method. */
  public static @Nullable Method method(Class<?> type, String name, MethodType signature) {
    Method best = null;
    for (Class<?> c : lineage(type)) {
      for (Method m : c.getDeclaredMethods()) {
        if (!m.getName().equals(name) || !signature(m).equals(signature)) continue;
        if (c == type || (!c.isInterface() && best == null)) return m;
        if (best == null || (c.isInterface() && best.getDeclaringClass().isAssignableFrom(c)))
          best = m;
      }
    }
    return best;
  }

  /** Returns the method that a virtual call runs on a receiver of this class. */
  public static Method dispatch(Class<?> receiver, Method method) {
    if (Modifier.isPrivate(method.getModifiers())) return method;
    return Objects.requireNonNullElse(
        method(receiver, method.getName(), signature(method)), method);
  }

  public static MethodType signature(Method m) {
    return MethodType.methodType(m.getReturnType(), m.getParameterTypes());
  }

  /** Picks the most specific public overload for arguments of these types. */
  public static Method overload(Class<?> type, String name, List<Class<?>> arguments) {
    Method best = null;
    for (Method m : type.getMethods()) {
      if (!m.getName().equals(name) || Modifier.isStatic(m.getModifiers()) || !takes(m, arguments))
        continue;
      if (best == null || (takes(best, List.of(m.getParameterTypes())) && !m.isBridge())) best = m;
    }
    if (best == null) {
      throw new IllegalArgumentException(
          type.getName() + " has no public method " + name + " that takes " + arguments);
    }
    return best;
  }

  private static boolean takes(Method m, List<Class<?>> arguments) {
    Class<?>[] wanted = m.getParameterTypes();
    return wanted.length == arguments.size()
        && IntStream.range(0, wanted.length)
            .allMatch(i -> box(wanted[i]).isAssignableFrom(box(arguments.get(i))));
  }

  public static Method equalsOf(Class<?> type) {
    return Objects.requireNonNull(
        method(type, "equals", MethodType.methodType(boolean.class, Object.class)));
  }

  /**
   * Returns whether a class is a record that compares by its components: the compiler's equals is
   * final.
   */
  public static boolean isPlainRecord(Class<?> type) {
    return type.isRecord() && Modifier.isFinal(equalsOf(type).getModifiers());
  }

  /** Returns the constructor that takes all of a record's components. */
  public static Constructor<?> canonical(Class<?> record) {
    try {
      return record.getDeclaredConstructor(
          Stream.of(record.getRecordComponents())
              .map(RecordComponent::getType)
              .toArray(Class<?>[]::new));
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Names a member as a message should: {@code String.substring(int, int)}. */
  public static String describe(java.lang.reflect.Member member) {
    String owner = member.getDeclaringClass().getSimpleName();
    if (!(member instanceof Executable callee)) return owner + "." + member.getName();
    String parameters =
        Stream.of(callee.getParameterTypes())
            .map(Class::getSimpleName)
            .collect(Collectors.joining(", ", "(", ")"));
    return (callee instanceof Method ? owner + "." + member.getName() : "new " + owner)
        + parameters;
  }
}
