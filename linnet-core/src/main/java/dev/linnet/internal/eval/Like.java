package dev.linnet.internal.eval;

/**
 * LIKE patterns with {@code !} as the escape character, which no dialect's string syntax touches.
 */
public final class Like {
  private Like() {}

  /** Returns a pattern that matches just this text. */
  public static String escape(String text) {
    return text.replace("!", "!!").replace("%", "!%").replace("_", "!_");
  }

  /**
   * Returns a pattern in which {@code %} and {@code _} stay wildcards, and nothing else is special.
   */
  public static String ofWildcards(String pattern) {
    return pattern.replace("!", "!!");
  }

  /**
   * Matches in time proportional to the product of the lengths at worst, which a regular expression
   * would not.
   */
  public static boolean matches(String text, String pattern) {
    int[] letters = text.codePoints().toArray();
    int[] signs = pattern.codePoints().toArray();
    int at = 0;
    int sign = 0;
    int retryAt = -1;
    int retrySign = -1;
    while (at < letters.length) {
      boolean escaped = sign + 1 < signs.length && signs[sign] == '!';
      if (sign < signs.length && signs[sign] == '%') {
        retrySign = ++sign;
        retryAt = at;
      } else if (sign < signs.length
          && (signs[sign] == '_' || signs[escaped ? sign + 1 : sign] == letters[at])) {
        sign += escaped ? 2 : 1;
        at++;
      } else if (retrySign >= 0) {
        sign = retrySign;
        at = ++retryAt;
      } else {
        return false;
      }
    }
    while (sign < signs.length && signs[sign] == '%') sign++;
    return sign == signs.length;
  }
}
