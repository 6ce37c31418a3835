package dev.linnet.internal.reflect;

import dev.linnet.LinnetException;
import dev.linnet.MappingException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Method handles on users' members of any visibility. */
public final class Handles {
  private static final MethodHandles.Lookup LOOKUP = MethodHandles.lookup();

  private static final Map<List<?>, MethodHandle> OWN = new ConcurrentHashMap<>();

  private Handles() {}

  public static MethodHandle call(Executable callee) {
    try {
      open(callee);
      MethodHandle handle =
          callee instanceof Method m
              ? LOOKUP.unreflect(m)
              : LOOKUP.unreflectConstructor((Constructor<?>) callee);
      return handle.asFixedArity();
    } catch (IllegalAccessException e) {
      throw closed(callee, e);
    }
  }

  public static MethodHandle getter(Field field) {
    try {
      return LOOKUP.unreflectGetter(open(field));
    } catch (IllegalAccessException e) {
      throw closed(field, e);
    }
  }

  public static MethodHandle setter(Field field) {
    try {
      return LOOKUP.unreflectSetter(open(field));
    } catch (IllegalAccessException e) {
      throw closed(field, e);
    }
  }

  /** Returns a handle on one of Linnet's own methods, whose name is not overloaded. */
  public static MethodHandle own(Class<?> owner, String name) {
    return OWN.computeIfAbsent(
        List.of(owner, name),
        unknown ->
            call(
                Stream.of(owner.getDeclaredMethods())
                    .filter(m -> m.getName().equals(name))
                    .findFirst()
                    .orElseThrow()));
  }

  /**
   * Runs void handles of one type in turn. The tree is balanced, so that the JIT inlines all of it.
   */
  public static MethodHandle sequence(List<MethodHandle> steps) {
    if (steps.size() == 1) return steps.get(0);
    int half = steps.size() / 2;
    return MethodHandles.foldArguments(
        sequence(steps.subList(half, steps.size())), sequence(steps.subList(0, half)));
  }

  /** Returns a test that passes where all of these do, in a balanced tree too. */
  public static MethodHandle all(List<MethodHandle> tests) {
    if (tests.size() == 1) return tests.get(0);
    int half = tests.size() / 2;
    return MethodHandles.guardWithTest(
        all(tests.subList(0, half)),
        all(tests.subList(half, tests.size())),
        MethodHandles.empty(tests.get(0).type()));
  }

  public static <T extends AccessibleObject & java.lang.reflect.Member> T open(T member) {
    try {
      member.setAccessible(true);
      return member;
    } catch (InaccessibleObjectException e) {
      throw closed(member, e);
    }
  }

  /** Says what a named module must declare for Linnet to reach this class. */
  public static String wayToOpen(Class<?> type) {
    return "Add \"opens %s to dev.linnet;\" to the module-info.java of %s"
        .formatted(type.getPackageName(), type.getModule().getName());
  }

  /** Passes on what user code threw, wrapping only a checked exception. */
  public static RuntimeException unchecked(Throwable thrown) {
    if (thrown instanceof InvocationTargetException e && e.getCause() != null)
      return unchecked(e.getCause());
    if (thrown instanceof Error e) throw e;
    return thrown instanceof RuntimeException e
        ? e
        : new LinnetException(thrown.toString(), thrown);
  }

  private static MappingException closed(java.lang.reflect.Member member, Exception cause) {
    return new MappingException(
        "Linnet cannot reach "
            + Classes.describe(member)
            + ". "
            + wayToOpen(member.getDeclaringClass())
            + ".",
        cause);
  }

  /**
   * Returns a handle of one argument that gives an array of what each of these gives, however many
   * they are.
   */
  public static MethodHandle collect(List<MethodHandle> parts, MethodType type) {
    var steps = new ArrayList<MethodHandle>();
    for (MethodHandle part : parts)
      steps.add(
          MethodHandles.filterArguments(
              MethodHandles.insertArguments(
                  MethodHandles.arrayElementSetter(Object[].class), 1, steps.size()),
              1,
              part.asType(type)));
    MethodHandle array =
        MethodHandles.dropArguments(
            MethodHandles.identity(Object[].class), 1, type.parameterList());
    return MethodHandles.foldArguments(
            MethodHandles.foldArguments(array, sequence(steps)),
            MethodHandles.insertArguments(
                MethodHandles.arrayConstructor(Object[].class), 0, parts.size()))
        .asType(type);
  }
}
