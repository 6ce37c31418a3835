package dev.linnet.internal.generator.names;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Hands out names that differ from each other by more than case, as files and accessors must. */
public final class Namer {
  private final Set<String> taken = new HashSet<>();

  public Namer(String... reserved) {
    Stream.of(reserved).forEach(this::take);
  }

  /** Returns a namer that avoids the names of a class's methods. */
  public static Namer beside(Class<?> type) {
    var namer = new Namer();
    for (Class<?> c = type; c != null; c = c.getSuperclass())
      Stream.of(c.getDeclaredMethods()).forEach(method -> namer.taken.add(key(method.getName())));
    return namer;
  }

  /** Returns the first of these that is free, or else the last with a number. */
  public String take(String... wanted) {
    for (String name : wanted) {
      if (taken.add(key(name))) return name;
    }
    for (int number = 2; ; number++) {
      String name = wanted[wanted.length - 1] + number;
      if (taken.add(key(name))) return name;
    }
  }

  public void reserve(String name) {
    taken.add(key(name));
  }

  public void release(String name) {
    taken.remove(key(name));
  }

  private static String key(String name) {
    return name.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }
}
