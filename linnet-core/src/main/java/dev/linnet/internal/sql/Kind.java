package dev.linnet.internal.sql;

import dev.linnet.internal.reflect.Classes;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.temporal.Temporal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The kinds of value that databases compute with. Each has one Java class that drivers exchange.
 */
public enum Kind {
  BOOLEAN(Boolean.class),
  INT(Integer.class),
  LONG(Long.class),
  FLOAT(Float.class),
  DOUBLE(Double.class),
  DECIMAL(BigDecimal.class),
  TEXT(String.class),
  BYTES(byte[].class),
  UUID(java.util.UUID.class),
  DATE(LocalDate.class),
  TIME(LocalTime.class),
  DATE_TIME(LocalDateTime.class),
  INSTANT(Instant.class),
  /** A native array, which only a column or a routine can make of a list. */
  LIST(List.class);

  private final Class<?> java;

  Kind(Class<?> java) {
    this.java = java;
  }

  public Class<?> java() {
    return java;
  }

  public boolean isWhole() {
    return this == INT || this == LONG;
  }

  public boolean isFloating() {
    return this == FLOAT || this == DOUBLE;
  }

  public boolean isNumber() {
    return isWhole() || isFloating() || this == DECIMAL;
  }

  public boolean isTemporal() {
    return Temporal.class.isAssignableFrom(java);
  }

  /** Returns the kind that holds a class when no column says otherwise, or null if none can. */
  public static @Nullable Kind of(Class<?> type) {
    Class<?> boxed = Classes.box(type);
    for (Kind kind : values()) {
      if (kind.java == boxed && kind != LIST) return kind;
    }
    if (boxed == Byte.class || boxed == Short.class) return INT;
    if (boxed == Character.class || boxed.isEnum()) return TEXT;
    if (boxed == BigInteger.class) return DECIMAL;
    if (boxed == Duration.class) return LONG;
    return boxed == OffsetDateTime.class ? INSTANT : null;
  }
}
