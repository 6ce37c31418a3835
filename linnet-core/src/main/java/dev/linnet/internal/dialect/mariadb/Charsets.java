package dev.linnet.internal.dialect.mariadb;

import dev.linnet.internal.dialect.SqlDialect;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Type;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Character sets: which text they hold, and which collations the server will not let meet. */
final class Charsets {
  private static final Map<String, String> JAVA_NAMES =
      Map.of(
          "latin2",
          "ISO-8859-2",
          "latin5",
          "ISO-8859-9",
          "latin7",
          "ISO-8859-13",
          "koi8r",
          "KOI8-R",
          "koi8u",
          "KOI8-U",
          "euckr",
          "EUC-KR",
          "ujis",
          "EUC-JP",
          "cp932",
          "windows-31j",
          "macroman",
          "x-MacRoman",
          "latin1",
          "windows-1252");

  private Charsets() {}

  static String of(String collation) {
    return collation.replaceAll("_.*", "");
  }

  /** Returns the test for the text that a collation's character set holds; null if that is all. */
  static @Nullable Predicate<String> repertoire(String collation) {
    String name = of(collation);
    if (name.matches("utf8mb4|utf16|utf16le|utf32|gb18030|binary")) return null;
    if (name.matches("utf8|utf8mb3|ucs2"))
      return text -> text.chars().noneMatch(c -> Character.isSurrogate((char) c));
    String java = JAVA_NAMES.getOrDefault(name, name);
    Charset charset = Charset.isSupported(java) ? Charset.forName(java) : null;
    // The server's latin1 also has the five control characters that Windows leaves out.
    return charset == null
        ? null
        : text ->
            charset
                .newEncoder()
                .canEncode(
                    name.equals("latin1")
                        ? text.replaceAll("[\\x81\\x8D\\x8F\\x90\\x9D]", "")
                        : text);
  }

  /** Converts text to another collation, unless the server's own rules settle between the two. */
  static Expr yielding(Expr text, String own, String other, boolean compared, String exact) {
    boolean captured = Type.CAPTURED.equals(text.type().collation());
    if (own.equals(other) || (captured ? !compared : settles(own, other))) return text;
    String unicode = "CONVERT(%s USING utf8mb4) COLLATE " + exact;
    if (of(own).equals(of(other)) || repertoire(other) == null)
      return SqlDialect.apply("CONVERT({0} USING " + of(other) + ") COLLATE " + other, text);
    if (!compared) return SqlDialect.apply(unicode.formatted("{0}"), text);
    // A letter that the other lacks would turn into a question mark, and match one.
    String converted = "CONVERT({0} USING " + of(other) + ")";
    return SqlDialect.apply(
        "(CASE WHEN "
            + unicode.formatted(converted)
            + " = {0} THEN "
            + converted
            + " END) COLLATE "
            + other,
        text.as(text.type().nullable(true)));
  }

  /** A binary collation wins over another of its character set, and Unicode over the rest. */
  private static boolean settles(String one, String other) {
    if (of(one).equals(of(other))) return one.endsWith("_bin") != other.endsWith("_bin");
    return of(one).startsWith("utf8") || of(other).startsWith("utf8");
  }
}
