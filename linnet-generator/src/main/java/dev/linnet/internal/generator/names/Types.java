package dev.linnet.internal.generator.names;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The type table: from a database's names to .NET's, which DBML holds, and from those to Java's.
 */
public final class Types {
  // The first pattern that matches decides. Sizes are cut off first, except for the two that mean
  // boolean.
  private static final Map<Pattern, String> OF_DATABASE =
      table(
          """
      Boolean bool|boolean|bit|bit\\(1\\)|tinyint\\(1\\)
      UInt64 (bigint|int8) unsigned
      UInt32 (int|integer) unsigned
      Int32 int|integer|int4|mediumint|serial|year|(smallint|mediumint) unsigned
      Int16 smallint|int2|tinyint|tinyint unsigned
      Int64 bigint|int8|bigserial|oid|unsigned big int
      Decimal (decimal|numeric|dec|number|decfloat|money|smallmoney)( unsigned)?
      Single real|float4
      Double (double|double precision|float|float8)( unsigned)?
      Guid uuid|uniqueidentifier
      DateTimeOffset timestamptz|timestamp with time zone|datetimeoffset
      DateTime date|datetime2?|smalldatetime|timestamp|timestamp without time zone
      TimeSpan time|time without time zone|interval|interval (day|hour|minute|second).*
      Byte[] (var)?binary|binary (varying|large object)|\\w*blob|bytea|image|rowversion
      String n?(var)?char|(national |varying |native )?character( varying| large object)?|varchar_ignorecase|\\w*text|n?clob|bpchar|name|sysname|string|enum|set|xml|jsonb?|refcursor
      """);
  private static final Map<Pattern, String> OF_DOT_NET =
      table(
          """
      boolean Boolean|bool
      byte SByte|sbyte
      short Byte|byte|Int16|short
      int Int32|int|UInt16|ushort
      long Int64|long|UInt32|uint
      float Single|float
      double Double|double
      char Char|char
      java.math.BigInteger UInt64|ulong
      java.math.BigDecimal Decimal|decimal
      java.lang.String String|string|Char\\[]|Xml\\.Linq\\.X(Element|Document)
      byte[] [bB]yte\\[]|(Data\\.Linq\\.)?Binary
      java.util.UUID Guid
      java.time.LocalDateTime DateTime
      java.time.OffsetDateTime DateTimeOffset
      java.time.LocalDate DateOnly
      java.time.LocalTime TimeOnly
      java.time.Duration TimeSpan
      """);
  private static final Map<String, TypeName> BUILT_IN =
      Stream.of(
              TypeName.BOOLEAN,
              TypeName.BYTE,
              TypeName.SHORT,
              TypeName.INT,
              TypeName.LONG,
              TypeName.FLOAT,
              TypeName.DOUBLE,
              TypeName.CHAR,
              ArrayTypeName.of(TypeName.BYTE))
          .collect(Collectors.toMap(TypeName::toString, type -> type));
  private static final Pattern OPTIONS =
      Pattern.compile(
          "(?is)\\s+(NOT\\s+NULL|NULL|IDENTITY|DEFAULT|CHECK|CHARSET|CHARACTER SET|COLLATE|ON UPDATE|zerofill)\\b.*");

  private static final Pattern LABELS =
      Pattern.compile("(?i)^(enum|set)\\s*\\((?:'[^']*+'|[^')])*+\\)");
  private static final Pattern ARRAY =
      Pattern.compile("(?is)(.*?)(?:\\[\\d*]| ARRAY(?:\\[\\d+])?)");

  private Types() {}

  /** Returns a DbType without an enum's or a set's labels, in which any word may stand. */
  public static String unlabelled(String dbType) {
    return LABELS.matcher(dbType).replaceFirst("$1");
  }

  /** Returns the type of an array's items, or null for any other type. */
  public static @Nullable String item(String type) {
    Matcher array = ARRAY.matcher(type);
    return array.matches() ? array.group(1) : null;
  }

  /** Returns what DBML calls a Java class: its .NET type, or else its own name. */
  public static String dotNet(Class<?> java) {
    TypeName type = TypeName.get(java);
    String name = (type.isBoxedPrimitive() ? type.unbox() : type).toString();
    return OF_DOT_NET.entrySet().stream()
        .filter(row -> row.getValue().equals(name))
        .map(
            row ->
                "System."
                    + switch (name) {
                      case "byte[]" -> "Byte[]";
                      case "short" -> "Int16";
                      default -> row.getKey().pattern().replaceFirst("\\|.*", "");
                    })
        .findFirst()
        .orElse(name);
  }

  /** Returns a DbType's name and size, in lower case, without what follows them. */
  public static String bare(String dbType) {
    return OPTIONS.matcher(dbType).replaceFirst("").strip().toLowerCase(Locale.ROOT);
  }

  /** Returns the .NET type for a database's, or null if it is unknown. */
  public static @Nullable String dotNet(String dbType) {
    String name = bare(dbType);
    String found =
        find(OF_DATABASE, name.matches("bit\\(.*|tinyint\\(1\\)") ? name : unsized(name));
    return found == null ? null : "System." + found;
  }

  /** Returns the Java type for one of .NET's own, a primitive where there is one; else null. */
  public static @Nullable TypeName java(String dotNet, String dbType) {
    String name = find(OF_DOT_NET, plain(dotNet).replaceFirst("^System\\.", ""));
    String column = unsized(bare(dbType));
    if (name == null)
      return dotNet.matches("java(\\.[a-z]+)+\\.[A-Z]\\w*") ? ClassName.bestGuess(dotNet) : null;
    if (name.endsWith("DateTime") && column.equals("date")) return ClassName.get(LocalDate.class);
    if (name.startsWith("java.time.") && column.matches("time( without.*)?"))
      return ClassName.get(LocalTime.class);
    return BUILT_IN.containsKey(name) ? BUILT_IN.get(name) : ClassName.bestGuess(name);
  }

  /** Returns a .NET type without the marks that make it nullable. */
  public static String plain(String dotNet) {
    return dotNet
        .replace("global::", "")
        .replaceFirst("^(?:System\\.)?Nullable<(.*)>$|^(.*)\\?$", "$1$2");
  }

  public static String unsized(String name) {
    return name.replaceFirst("(?s)\\s*\\(.*\\)", "").strip();
  }

  private static @Nullable String find(Map<Pattern, String> table, String name) {
    return table.entrySet().stream()
        .filter(row -> row.getKey().matcher(name).matches())
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(null);
  }

  private static Map<Pattern, String> table(String lines) {
    var table = new LinkedHashMap<Pattern, String>();
    lines
        .lines()
        .forEach(
            line ->
                table.put(
                    Pattern.compile(line.substring(line.indexOf(' ') + 1)),
                    line.substring(0, line.indexOf(' '))));
    return table;
  }
}
