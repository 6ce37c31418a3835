package dev.linnet.internal.generator.names;

import io.github.encryptorcode.pluralize.Pluralize;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** How the last word of a class's name is made singular or plural. */
public enum Inflection {
  NONE,
  /** The first edition's, which makes Cach of Caches and must go on doing so. */
  RELEASED,
  ENGLISH;

  private static final Pattern LAST_WORD = Pattern.compile("[A-Z][a-z]+$");

  public String singular(String type) {
    return change(type, this == RELEASED ? Pluralize::singular : English::singular);
  }

  public String plural(String type) {
    return change(type, this == RELEASED ? Pluralize::plural : English::plural);
  }

  private String change(String type, UnaryOperator<String> rule) {
    return this == NONE
        ? type
        : LAST_WORD
            .matcher(type)
            .replaceFirst(word -> Names.capital(rule.apply(word.group().toLowerCase(Locale.ROOT))));
  }
}
