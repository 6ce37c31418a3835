package dev.linnet.jackson;

import java.lang.reflect.Type;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Words Jackson's exceptions anew. Its own messages quote the document, which must stay out of
 * logs, so they are not kept as causes either.
 */
final class Failure {
  static final String MALFORMED = "the text is malformed";
  static final String RANGE = "a number is out of range";
  static final String LIMIT = "it is too large or too deep, or holds itself";
  static final String SUBTYPE = "its type id is missing or unknown";

  private Failure() {}

  static IllegalArgumentException of(String verb, Type type, String reason, Stream<String> path) {
    String place = path.limit(8).collect(Collectors.joining());
    return new IllegalArgumentException(
        "Cannot %s %s as JSON: %s%s"
            .formatted(verb, type.getTypeName(), reason, place.isEmpty() ? "" : ", at $" + place));
  }

  /** Names a step of a path. A map's keys are the document's text. */
  static String step(@Nullable Object from, @Nullable String name, int index) {
    if (name == null) return "[" + index + "]";
    return from instanceof Map || (from instanceof Class<?> c && Map.class.isAssignableFrom(c))
        ? ".*"
        : "." + name;
  }

  static String mismatch(@Nullable Class<?> wanted, String message) {
    if (message.startsWith("Trailing token")) return "more text follows the value";
    if (message.startsWith("No content")) return "the text is empty";
    return "a value does not fit" + (wanted == null ? "" : " " + wanted.getSimpleName());
  }

  static String thrown(Throwable failure) {
    Throwable cause = failure.getCause() == null ? failure : failure.getCause();
    if (cause instanceof Stored.WrongJackson) return String.valueOf(cause.getMessage());
    return cause.getClass().getSimpleName() + " was thrown";
  }
}
