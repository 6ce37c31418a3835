package dev.linnet.internal.generator.names;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** Java's spelling of names. */
public final class Names {
  private static final Pattern GAP =
      Pattern.compile(
          "[^\\p{L}\\p{Nd}\\p{Mn}\\p{Mc}]+|(?<=[\\p{Ll}\\p{Nd}])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}\\p{L})");

  private Names() {}

  /** {@code order_details} and {@code ORDER DETAILS} become {@code OrderDetails}. */
  public static String type(String name) {
    return identifier(words(name).stream().map(Names::capital).collect(joining()));
  }

  /** {@code CustomerID} becomes {@code customerId}. */
  public static String member(String name) {
    List<String> words = words(name);
    return identifier(words.get(0) + words.stream().skip(1).map(Names::capital).collect(joining()));
  }

  public static String capital(String word) {
    int first = word.codePointAt(0);
    return Character.toString(Character.toUpperCase(first))
        + word.substring(Character.charCount(first));
  }

  /** Returns whether a name's last words are those of another. */
  public static boolean endsWith(String name, String other) {
    return ("_" + String.join("_", words(name))).endsWith("_" + String.join("_", words(other)));
  }

  /**
   * Joins two names, with the words that they share once: OrderLine and LineKind give
   * OrderLineKind.
   */
  public static String joined(String first, String second) {
    List<String> rest = words(second);
    int shared = rest.size();
    while (shared > 0 && !endsWith(first, String.join("_", rest.subList(0, shared)))) shared--;
    return first + rest.stream().skip(shared).map(Names::capital).collect(joining());
  }

  /** Returns a name in letters that every file system can hold. */
  public static String ascii(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFD)
        .replaceAll("\\p{Mn}", "")
        .codePoints()
        .mapToObj(c -> c < 128 ? Character.toString(c) : "U" + Integer.toHexString(c))
        .collect(joining());
  }

  /** Returns a .NET namespace as a package. */
  public static String packageOf(String namespace) {
    return Stream.of(namespace.split("\\.", -1))
        .map(part -> identifier(String.join("", words(part))))
        .collect(joining("."));
  }

  /** Returns the words of a name, in lower case; at least one. */
  public static List<String> words(String name) {
    List<String> words =
        GAP.splitAsStream(Normalizer.normalize(name, Normalizer.Form.NFC))
            .filter(word -> !word.isEmpty())
            .map(word -> word.toLowerCase(Locale.ROOT))
            .toList();
    return words.isEmpty() ? List.of("unnamed") : words;
  }

  static String identifier(String name) {
    if (!Character.isJavaIdentifierStart(name.codePointAt(0))) return "_" + name;
    return SourceVersion.isName(name) && !name.equals("yield") ? name : name + "_";
  }
}
