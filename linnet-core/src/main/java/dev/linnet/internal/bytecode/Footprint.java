package dev.linnet.internal.bytecode;

import dev.linnet.internal.reflect.Place;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a call may do besides returning, as far as its code and that of its callees shows. It errs
 * towards an effect.
 *
 * @param reads the fields that it reads
 * @param writes the fields that it assigns, apart from those of objects that it makes
 */
public record Footprint(Set<Field> reads, Set<Field> writes, Set<Trait> traits) {
  /** What no field stands for. */
  public enum Trait {
    /** It changes an object of the JDK's, or gives another value each time. */
    CHANGES,
    /** It runs code that cannot be read. */
    UNKNOWN,
    /** It runs a query. */
    QUERIES,
    /** It checks something, and throws. */
    THROWS
  }

  public static final Footprint NONE = new Footprint(Set.of(), Set.of(), Set.of());
  private static final ClassFiles.Cache<Footprint> CACHE = new ClassFiles.Cache<>();

  public static Footprint of(Executable method) {
    if (!Place.isUsers(method.getDeclaringClass())) return of(Library.trait(method));
    return CACHE.get(method, unread -> new Survey().of(unread));
  }

  static Footprint of(@Nullable Trait trait) {
    return trait == null ? NONE : new Footprint(Set.of(), Set.of(), Set.of(trait));
  }

  /** Returns whether a second call would change nothing, and give an equal result. */
  public boolean isPure() {
    return writes.isEmpty() && !traits.contains(Trait.CHANGES) && !traits.contains(Trait.UNKNOWN);
  }

  public Footprint and(Footprint other) {
    if (this == NONE || other == NONE) return this == NONE ? other : this;
    return new Footprint(
        union(reads, other.reads), union(writes, other.writes), union(traits, other.traits));
  }

  private static <T> Set<T> union(Set<T> one, Set<T> other) {
    if (one.containsAll(other)) return one;
    var all = new HashSet<>(one);
    all.addAll(other);
    return all;
  }
}
