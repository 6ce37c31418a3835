package dev.linnet.internal.dialect;

import dev.linnet.internal.sql.Type;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A list as a JSON array, for a column that is no native array. This is a stored format: times are
 * ISO text, and an instant is in UTC with a Z; bytes are hexadecimal; the rest is as a column of
 * its kind has it.
 */
public final class JsonItems {
  private static final Pattern ITEM =
      Pattern.compile(
          "\\G\\s*+(?:\"((?:[^\"\\\\]++|\\\\.)*+)\"|(null|true|false|-?\\d[\\d.eE+-]*+))\\s*+([,\\]])");
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u(\\p{XDigit}{4})|(.))");

  private JsonItems() {}

  public static String write(List<?> items, Type type) {
    var json = new StringBuilder("[");
    for (Object item : items) {
      if (json.length() > 1) json.append(',');
      Object value = item == null ? null : Conversions.toKind(item, type.kind());
      if ((value instanceof Double || value instanceof Float)
          && !Double.isFinite(((Number) value).doubleValue()))
        throw new IllegalArgumentException("JSON has no " + value);
      if (value == null || value instanceof Number || value instanceof Boolean)
        json.append(value instanceof BigDecimal d ? d.toPlainString() : value);
      else
        Lists.quote(
            json,
            value instanceof byte[] bytes
                ? HexFormat.of().formatHex(bytes)
                : value instanceof Temporal time
                    ? TimeText.format(time).replace(' ', 'T') + (time instanceof Instant ? "Z" : "")
                    : value.toString());
    }
    return json.append(']').toString();
  }

  /** Returns the items, or null for JSON's null. */
  public static @Nullable List<@Nullable Object> read(String stored, Type type) {
    String json = stored.strip();
    if (json.equals("null")) return null;
    var items = new ArrayList<@Nullable Object>();
    if (json.matches("\\[\\s*]")) return items;
    Matcher item = ITEM.matcher(json.startsWith("[") ? json.substring(1) : "");
    while (item.find()) {
      items.add(
          "null".equals(item.group(2))
              ? null
              : value(item.group(1) == null ? item.group(2) : unescaped(item.group(1)), type));
      if (item.group(3).equals("]") && item.end() == json.length() - 1) return items;
    }
    throw new IllegalArgumentException("it is no JSON array of plain values");
  }

  private static Object value(String text, Type type) {
    Object plain =
        switch (type.kind()) {
          case BYTES -> HexFormat.of().parseHex(text);
          case BOOLEAN ->
              switch (text) {
                case "true", "1" -> true;
                case "false", "0" -> false;
                default -> throw new IllegalArgumentException(text + " is no boolean");
              };
          case FLOAT, DOUBLE -> Double.valueOf(text);
          default -> text;
        };
    return RawRows.as(type.java(), plain);
  }

  private static String unescaped(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape -> {
              if (escape.group(1) != null)
                return Matcher.quoteReplacement(
                    String.valueOf((char) Integer.parseInt(escape.group(1), 16)));
              int known = "bfnrt".indexOf(escape.group(2));
              return Matcher.quoteReplacement(
                  known < 0 ? escape.group(2) : "\b\f\n\r\t".substring(known, known + 1));
            });
  }
}
