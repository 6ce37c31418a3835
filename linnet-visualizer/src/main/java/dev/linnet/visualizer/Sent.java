package dev.linnet.visualizer;

import static java.util.stream.Collectors.joining;

import dev.linnet.internal.session.Inspection;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A parameter as the driver is given it.
 *
 * @param literal the same value as SQL
 */
record Sent(String javaType, String sqlType, String literal) {
  private static final Map<String, String> TYPES =
      Map.ofEntries(
          Map.entry("Boolean", "BOOLEAN"),
          Map.entry("Integer", "INTEGER"),
          Map.entry("Long", "BIGINT"),
          Map.entry("Float", "REAL"),
          Map.entry("Double", "DOUBLE PRECISION"),
          Map.entry("BigDecimal", "DECIMAL"),
          Map.entry("String", "VARCHAR"),
          Map.entry("byte[]", "VARBINARY"),
          Map.entry("Object[]", "ARRAY"),
          Map.entry("UUID", "UUID"),
          Map.entry("LocalDate", "DATE"),
          Map.entry("LocalTime", "TIME"),
          Map.entry("LocalDateTime", "TIMESTAMP"),
          Map.entry("OffsetDateTime", "TIMESTAMP WITH TIME ZONE"));

  /** Binds a statement to something that only notes what it is given. */
  static List<Sent> of(Inspection.Statement statement, String dialect) {
    List<@Nullable Object> values = statement.parameters();
    var sent = new ArrayList<Sent>();
    try {
      statement.bind(
          (PreparedStatement)
              Proxy.newProxyInstance(
                  Sent.class.getClassLoader(),
                  new Class<?>[] {PreparedStatement.class},
                  (proxy, method, arguments) -> {
                    Object java = values.get(sent.size());
                    Object value = method.getName().equals("setNull") ? null : arguments[1];
                    String type =
                        java instanceof List && value instanceof String text
                            ? (text.startsWith("[") ? "JSON" : "ARRAY")
                            : method.getName().equals("setNString") ? "NVARCHAR" : type(value);
                    sent.add(
                        new Sent(
                            java == null
                                ? ""
                                : java instanceof List
                                    ? "List"
                                    : java instanceof Enum<?> e
                                        ? e.getDeclaringClass().getSimpleName()
                                        : java.getClass().getSimpleName(),
                            type,
                            literal(value, dialect)));
                    return null;
                  }));
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
    return sent;
  }

  List<String> row() {
    return List.of(javaType, sqlType, Reader.cut(literal));
  }

  private static String type(@Nullable Object value) {
    return value == null ? "NULL" : TYPES.getOrDefault(value.getClass().getSimpleName(), "OTHER");
  }

  private static String literal(@Nullable Object value, String dialect) {
    boolean microsoft = dialect.equals("SQL Server");
    if (value == null) return "NULL";
    if (value instanceof Boolean flag)
      return microsoft ? (flag ? "CAST(1 AS BIT)" : "CAST(0 AS BIT)") : flag ? "TRUE" : "FALSE";
    if (value instanceof String text)
      return (microsoft ? "N'" : "'")
          + (dialect.startsWith("M") ? text.replace("\\", "\\\\") : text).replace("'", "''")
          + "'";
    if (value instanceof byte[] bytes)
      return (microsoft ? "0x%s" : dialect.equals("PostgreSQL") ? "DECODE('%s', 'hex')" : "X'%s'")
          .formatted(HexFormat.of().formatHex(bytes));
    if (value instanceof Object[] items)
      return Stream.of(items)
          .map(item -> literal(item, dialect))
          .collect(joining(", ", "ARRAY[", "]"));
    if (value instanceof Number number) {
      boolean floating = value instanceof Double || value instanceof Float;
      // Without a cast these two would read it as a decimal.
      if (floating && dialect.matches("H2|PostgreSQL"))
        return "CAST('" + number + "' AS " + type(value) + ")";
      String digits =
          value instanceof BigDecimal d
              ? d.toPlainString()
              : number + (floating && !number.toString().contains("E") ? "E0" : "");
      return digits.startsWith("-") ? "(" + digits + ")" : digits;
    }
    String text =
        value instanceof LocalTime t
            ? DateTimeFormatter.ISO_LOCAL_TIME.format(t)
            : value instanceof LocalDateTime t
                ? DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(t)
                : value instanceof OffsetDateTime t
                    ? DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(t)
                    : value.toString();
    return type(value) + " '" + text.replace('T', ' ') + "'";
  }
}
