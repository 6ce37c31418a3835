package dev.linnet.internal.bind.set;

import dev.linnet.Query;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/**
 * Finds out whether a captured collection goes by something other than {@code equals}. A wrapper
 * hides its class, so it is asked.
 */
final class Matching {
  private static final int SAMPLES = 8;
  private static final Set<Class<?>> PLAIN =
      Set.of(
          ArrayList.class,
          HashSet.class,
          LinkedHashSet.class,
          Arrays.asList().getClass(),
          List.of().getClass(),
          List.of(1).getClass(),
          Set.of().getClass(),
          Set.of(1).getClass());

  private Matching() {}

  static boolean isItsOwn(Object captured) {
    if (PLAIN.contains(captured.getClass())
        || captured instanceof Query
        || !(captured instanceof Collection<?> items)) return false;
    Spliterator<?> order = items instanceof Set ? items.spliterator() : null;
    Comparator<?> comparator =
        items instanceof SortedSet<?> sorted
            ? sorted.comparator()
            : order != null && order.hasCharacteristics(Spliterator.SORTED)
                ? order.getComparator()
                : null;
    if (comparator != null
        && comparator != Comparator.naturalOrder()
        && comparator != Comparator.reverseOrder()) return true;
    Iterator<?> all = items.iterator();
    for (int i = 0; i < SAMPLES && all.hasNext(); i++) {
      for (Object near : near(all.next())) {
        if (items.contains(near) && items.stream().noneMatch(near::equals)) return true;
      }
    }
    // One that goes by identity does not know a copy.
    Object first = items.isEmpty() ? null : items.iterator().next();
    return first instanceof String text && !items.contains(String.valueOf(text.toCharArray()));
  }

  /** Returns values that a lenient collection would take for this one. */
  private static List<?> near(@Nullable Object item) {
    if (item instanceof String text)
      return List.of(
          text.toUpperCase(Locale.ROOT), text.toLowerCase(Locale.ROOT), text + " ", text + "~");
    if (item instanceof Integer n) return List.of(n + 1, -n);
    return item instanceof Long n ? List.of(n + 1, -n) : List.of();
  }
}
