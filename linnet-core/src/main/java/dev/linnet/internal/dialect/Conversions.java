package dev.linnet.internal.dialect;

import dev.linnet.LinnetException;
import dev.linnet.internal.eval.Operators;
import dev.linnet.internal.reflect.Classes;
import dev.linnet.internal.sql.Kind;
import dev.linnet.internal.sql.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Objects;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Converts between a member's Java type and the class of the {@link Kind} that holds it. */
public final class Conversions {
  private Conversions() {}

  /** Returns a Java value in the class of a kind. */
  public static Object toKind(Object value, Kind kind) {
    if (kind.java().isInstance(value)) return value;
    if (value instanceof Enum<?> e) return kind == Kind.TEXT ? e.name() : toKind(e.ordinal(), kind);
    if (value instanceof Duration d) return toKind(nanos(d), kind);
    if (value instanceof OffsetDateTime t) return toKind(t.toInstant(), kind);
    if (value instanceof Instant i) return LocalDateTime.ofInstant(i, ZoneOffset.UTC);
    if (value instanceof UUID u && kind == Kind.BYTES) {
      return ByteBuffer.allocate(16)
          .putLong(u.getMostSignificantBits())
          .putLong(u.getLeastSignificantBits())
          .array();
    }
    if (kind == Kind.TEXT) return value.toString();
    if (kind == Kind.DECIMAL) return new BigDecimal(value.toString());
    return Objects.requireNonNull(Operators.convert(value, Classes.unbox(kind.java())));
  }

  /** Returns what turns a value of the type's kind into its Java type, or null if nothing need. */
  static @Nullable UnaryOperator<Object> toJava(Type type) {
    Class<?> java = type.java();
    if (java == String.class && type.raw()) return v -> unpad((String) v);
    if (java == type.kind().java()) return null;
    if (java.isEnum()) return constants(java, type.kind());
    if (java == Character.class) return v -> character((String) v);
    if (java == BigInteger.class) return v -> ((BigDecimal) v).toBigIntegerExact();
    if (java == Duration.class) return v -> Duration.ofNanos((Long) v);
    if (java == Instant.class) return Conversions::instant;
    if (java == OffsetDateTime.class) return v -> instant(v).atOffset(ZoneOffset.UTC);
    if (java == UUID.class) return Conversions::uuid;
    if (java == Short.class)
      return v -> (short) within((Integer) v, Short.MIN_VALUE, Short.MAX_VALUE, "short");
    return v -> (byte) within((Integer) v, Byte.MIN_VALUE, Byte.MAX_VALUE, "byte");
  }

  static String unpad(String text) {
    int end = text.length();
    while (end > 0 && text.charAt(end - 1) == ' ') end--;
    return text.substring(0, end);
  }

  private static long nanos(Duration duration) {
    try {
      return duration.toNanos();
    } catch (ArithmeticException e) {
      throw new LinnetException(
          "A Duration is stored in nanoseconds, so it must be within 292 years.", e);
    }
  }

  private static UnaryOperator<Object> constants(Class<?> type, Kind kind) {
    var byStored = new HashMap<Object, Object>();
    for (Object constant : type.getEnumConstants()) byStored.put(toKind(constant, kind), constant);
    return v -> {
      Object constant = byStored.get(v instanceof String name ? unpad(name) : v);
      if (constant == null)
        throw new IllegalArgumentException(v + " is no constant of " + type.getSimpleName());
      return constant;
    };
  }

  private static Character character(String text) {
    if (unpad(text).length() > 1)
      throw new IllegalArgumentException("it holds more than one character");
    // Some databases take the blank for padding.
    return text.isEmpty() ? ' ' : text.charAt(0);
  }

  private static Instant instant(Object value) {
    return value instanceof LocalDateTime t ? t.toInstant(ZoneOffset.UTC) : (Instant) value;
  }

  private static UUID uuid(Object value) {
    if (value instanceof String text) return UUID.fromString(text.strip());
    ByteBuffer bytes = ByteBuffer.wrap((byte[]) value);
    return new UUID(bytes.getLong(), bytes.getLong());
  }

  private static int within(int value, int least, int most, String type) {
    if (value < least || value > most)
      throw new IllegalArgumentException(value + " does not fit a " + type);
    return value;
  }
}
