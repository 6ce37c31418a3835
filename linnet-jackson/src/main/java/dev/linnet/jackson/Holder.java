package dev.linnet.jackson;

import dev.linnet.Deferred;
import dev.linnet.EntityRef;
import dev.linnet.EntitySet;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A field that holds an EntityRef, an EntitySet or a Deferred, with its getter if it has one. It is
 * known by its type, so that it does not matter how its class is mapped.
 */
record Holder(Field field, @Nullable Method getter) {
  private static final Set<Class<?>> TYPES =
      Set.of(EntityRef.class, EntitySet.class, Deferred.class);
  private static final ClassValue<List<Holder>> ALL =
      new ClassValue<>() {
        @Override
        protected List<Holder> computeValue(Class<?> type) {
          return Code.fields(type)
              .filter(field -> TYPES.contains(field.getType()))
              .map(field -> new Holder(field, getter(type, field)))
              .toList();
        }
      };

  static List<Holder> all(Class<?> type) {
    return ALL.get(type);
  }

  /** Returns the holder whose field, getter or setter a member is. */
  static Optional<Holder> of(@Nullable Member member) {
    if (member == null) return Optional.empty();
    return all(member.getDeclaringClass()).stream()
        .filter(holder -> holder.has(member))
        .findFirst();
  }

  /** Returns whether a member is a reference, or gives the object that one points at. */
  static boolean refers(@Nullable Member member) {
    if (of(member).filter(Holder::isReference).isPresent()) return true;
    return member instanceof Method method
        && all(method.getDeclaringClass()).stream().anyMatch(holder -> holder.isTarget(method));
  }

  /** Returns whether a member is a final field that is read into rather than assigned. */
  static boolean isFilled(@Nullable Member member) {
    return member instanceof Field
        && Modifier.isFinal(member.getModifiers())
        && !member.getDeclaringClass().isRecord()
        && of(member).filter(holder -> !holder.isReference()).isPresent();
  }

  private static @Nullable Method getter(Class<?> type, Field field) {
    return Stream.<Class<?>>iterate(type, c -> c != null, Class::getSuperclass)
        .flatMap(c -> Arrays.stream(c.getDeclaredMethods()))
        .filter(method -> method.getName().matches("get.+") && method.getParameterCount() == 0)
        .filter(method -> Code.isNamedFor(method, field) || Code.unwraps(method, field))
        .min(
            Comparator.comparing((Method method) -> !Code.isNamedFor(method, field))
                .thenComparing(method -> !Modifier.isPublic(method.getModifiers()))
                .thenComparing(Method::getName))
        .orElse(null);
  }

  /** Returns the name that makes one property of the field and its accessors. */
  String name() {
    if (getter == null || Code.isNamedFor(getter, field)) return field.getName();
    return Character.toLowerCase(getter.getName().charAt(3)) + getter.getName().substring(4);
  }

  boolean has(@Nullable Member member) {
    if (!(member instanceof Method method)) return field.equals(member);
    String prefix = method.getParameterCount() == 0 ? "get" : "set";
    return getter != null && method.getName().equals(prefix + getter.getName().substring(3));
  }

  /** Returns whether reading a member may load this. */
  boolean isBehind(Member member) {
    return has(member) || (member instanceof Method method && Code.reads(method, field));
  }

  /** Returns an entity's own holder. Jackson must have made the field accessible. */
  @Nullable Object in(Object entity) {
    try {
      return field.get(entity);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  private boolean isReference() {
    return field.getType() == EntityRef.class;
  }

  private boolean isTarget(Method method) {
    return isReference()
        && field.getGenericType() instanceof ParameterizedType type
        && type.getActualTypeArguments()[0].equals(method.getReturnType())
        && Code.reads(method, field);
  }
}
