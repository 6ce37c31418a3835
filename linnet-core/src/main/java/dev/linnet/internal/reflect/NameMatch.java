package dev.linnet.internal.reflect;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds a name as the catalog spells it. */
public final class NameMatch {
  private static final int SUGGESTIONS = 5;

  private NameMatch() {}

  /** Returns the exact name, or else those that differ only in case or underscores. */
  public static List<String> matches(String wanted, Collection<String> names) {
    if (names.contains(wanted)) return List.of(wanted);
    String plain = plain(wanted);
    return names.stream().filter(name -> plain(name).equals(plain)).toList();
  }

  /** Returns the one match, or notes a fault of this owner and returns null. */
  public static @Nullable String find(
      String owner, String what, String wanted, Collection<String> names, List<String> faults) {
    List<String> matches = matches(wanted, names);
    if (matches.size() == 1) return matches.get(0);
    faults.add(
        matches.isEmpty()
            ? "%s: there is no %s named %s; the nearest names are %s"
                .formatted(owner, what, wanted, nearest(wanted, names))
            : "%s: the %s named %s could be any of %s; give the exact name"
                .formatted(owner, what, wanted, matches));
    return null;
  }

  /** Returns the names that share the most pairs of letters with the wanted one. */
  public static List<String> nearest(String wanted, Collection<String> names) {
    Set<String> pairs = pairs(wanted);
    ToDoubleFunction<String> likeness =
        name ->
            (double) pairs(name).stream().filter(pairs::contains).count()
                / (pairs.size() + pairs(name).size());
    return names.stream()
        .sorted(Comparator.comparingDouble(likeness).reversed())
        .limit(SUGGESTIONS)
        .toList();
  }

  private static Set<String> pairs(String name) {
    String text = " " + plain(name) + " ";
    return IntStream.range(1, text.length())
        .mapToObj(i -> text.substring(i - 1, i + 1))
        .collect(Collectors.toSet());
  }

  private static String plain(String name) {
    return name.replace("_", "").toLowerCase(Locale.ROOT);
  }
}
