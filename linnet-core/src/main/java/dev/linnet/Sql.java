package dev.linnet;

import dev.linnet.internal.eval.Like;
import org.jspecify.annotations.Nullable;

/** Text functions that Java lacks. Each runs as SQL in a query, and as plain Java elsewhere. */
public final class Sql {
  private Sql() {}

  /**
   * Matches a pattern in which {@code %} is any text and {@code _} any character. False if either
   * is null.
   */
  public static boolean like(@Nullable String text, @Nullable String pattern) {
    return text != null && pattern != null && Like.matches(text, Like.ofWildcards(pattern));
  }

  /** Puts blanks before the text until it has this length. Longer text stays whole. */
  public static String padLeft(String text, int length) {
    return padLeft(text, length, ' ');
  }

  /** Puts a character before the text until it has this length. Longer text stays whole. */
  public static String padLeft(String text, int length, char fill) {
    return padding(text, length, fill) + text;
  }

  /** Puts blanks after the text until it has this length. Longer text stays whole. */
  public static String padRight(String text, int length) {
    return padRight(text, length, ' ');
  }

  /** Puts a character after the text until it has this length. Longer text stays whole. */
  public static String padRight(String text, int length, char fill) {
    return text + padding(text, length, fill);
  }

  /** Returns the text with a part put in at an index. */
  public static String insert(String text, int index, String part) {
    return text.substring(0, index).concat(part).concat(text.substring(index));
  }

  /** Returns the text without this many characters from an index on. */
  public static String remove(String text, int index, int count) {
    return text.substring(0, index) + text.substring(index + count);
  }

  private static String padding(String text, int length, char fill) {
    return String.valueOf(fill).repeat(Math.max(0, length - text.length()));
  }
}
