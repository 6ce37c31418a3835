package dev.linnet.internal.generator.catalog;

import dev.linnet.internal.eval.Like;
import dev.linnet.internal.generator.dbml.Edition;
import dev.linnet.internal.generator.names.Inflection;
import java.util.List;
import java.util.Locale;

/**
 * What to take from a catalog, and how to name it. A pattern is a name, with or without its schema,
 * in which {@code *} is any text and {@code ?} any character; case is ignored.
 *
 * @param versions patterns for the columns of whole numbers that are rows' versions
 */
public record Selection(
    List<String> schemas,
    List<String> includes,
    List<String> excludes,
    boolean views,
    boolean functions,
    boolean procedures,
    boolean pluralize,
    List<String> versions) {
  /** The names that can only mean a row's version. */
  public static final String SURE_VERSIONS = "row_version,rowversion,lock_version";

  public static final String VERSIONS = "version," + SURE_VERSIONS;

  Inflection inflection(Edition edition) {
    return pluralize ? english(edition) : Inflection.NONE;
  }

  static Inflection english(Edition edition) {
    return edition == Edition.FIRST ? Inflection.RELEASED : Inflection.ENGLISH;
  }

  boolean takes(String schema, String name) {
    return (includes.isEmpty() || matches(includes, name) || matches(includes, schema + "." + name))
        && !matches(excludes, name)
        && !matches(excludes, schema + "." + name);
  }

  static boolean matches(List<String> patterns, String name) {
    return patterns.stream()
        .anyMatch(
            pattern ->
                Like.matches(
                    name.toLowerCase(Locale.ROOT),
                    Like.escape(pattern.toLowerCase(Locale.ROOT))
                        .replace('*', '%')
                        .replace('?', '_')));
  }
}
