package dev.linnet.internal.generator.names;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/** The labels of a database's enum, and the Java constants for them. */
public final class Labels {
  private static final Pattern QUOTED = Pattern.compile("'((?:[^']++|'')*+)'");

  private Labels() {}

  /** Returns the texts between quotes, as in {@code enum('a','it''s')}. */
  public static List<String> parse(String text) {
    return QUOTED.matcher(text).results().map(label -> label.group(1).replace("''", "'")).toList();
  }

  public static String print(List<String> labels) {
    return labels.stream()
        .map(label -> "'" + label.replace("'", "''") + "'")
        .collect(joining(", "));
  }

  /**
   * Returns a constant for each label; none if Linnet could not match them one to one. It matches
   * by letters and digits in any case, so labels that agree in those must be their own constants.
   */
  public static List<String> constants(List<String> labels) {
    Map<String, List<String>> alike = labels.stream().collect(groupingBy(Labels::letters));
    List<String> constants =
        labels.stream()
            .flatMap(
                label ->
                    Stream.ofNullable(
                        constant(label, List.of(label).equals(alike.get(letters(label))))))
            .distinct()
            .toList();
    return constants.size() == labels.size() ? constants : List.of();
  }

  private static @Nullable String constant(String label, boolean alone) {
    String words = String.join("_", Names.words(label));
    // Some letters, such as ß, are others in capitals.
    Stream<String> usual =
        Stream.of(words.toUpperCase(Locale.ROOT), words)
            .map(Names::identifier)
            .filter(name -> alone && letters(name).equals(letters(label)));
    return Stream.concat(usual, Stream.of(label))
        .filter(
            name -> name.matches("[\\p{L}\\p{Nd}\\p{Mn}\\p{Mc}_]+") && SourceVersion.isName(name))
        .findFirst()
        .orElse(null);
  }

  private static String letters(String text) {
    return text.replaceAll("[^\\p{L}\\p{Nd}]", "").toLowerCase(Locale.ROOT);
  }
}
