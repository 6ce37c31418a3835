package dev.linnet.internal.dialect.type;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Pairs the constants of a Java enum with the labels of a native one. */
public final class Labels {
  private static final Pattern QUOTED = Pattern.compile("'((?:[^']|'')*+)'");

  private Labels() {}

  /**
   * Returns each constant's label by its name: the equal one, or else the only one that differs
   * just in case and punctuation.
   */
  public static Map<String, String> of(Class<?> type, List<String> labels) {
    List<String> names =
        Stream.of(type.getEnumConstants()).map(constant -> ((Enum<?>) constant).name()).toList();
    var byName = new LinkedHashMap<String, String>();
    for (String name : names) {
      List<String> near = like(name, labels, names);
      if (labels.contains(name)) byName.put(name, name);
      else if (near.size() == 1 && like(name, names, labels).size() == 1)
        byName.put(name, near.get(0));
    }
    return byName;
  }

  /** Returns the labels in a type such as {@code ENUM('a', 'b')}. */
  public static List<String> in(String declared) {
    return QUOTED
        .matcher(declared)
        .results()
        .map(label -> label.group(1).replace("''", "'"))
        .toList();
  }

  private static List<String> like(String name, List<String> candidates, List<String> taken) {
    return candidates.stream()
        .filter(other -> !taken.contains(other) && bare(other).equals(bare(name)))
        .toList();
  }

  private static String bare(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC)
        .replaceAll("[^\\p{L}\\p{N}]", "")
        .toUpperCase(Locale.ROOT);
  }
}
