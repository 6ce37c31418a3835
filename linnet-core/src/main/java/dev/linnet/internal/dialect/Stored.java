package dev.linnet.internal.dialect;

import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Op;
import dev.linnet.internal.sql.Type;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * How one Java type lives in one column.
 *
 * @param type its type in a query
 * @param load what turns the column into that type, if it is not that already
 * @param store what turns that type into the column's
 * @param digits the digits after the point that the column keeps, or -1 for all
 * @param exact whether a given value, within those digits, is sure to read back as written
 * @param counted whether it is MariaDB's AUTO_INCREMENT
 */
public record Stored(
    Type type,
    @Nullable Op load,
    @Nullable Op store,
    int digits,
    Predicate<Object> exact,
    boolean counted) {
  public static Stored as(Type type) {
    return new Stored(type, null, null, -1, value -> true, false);
  }

  public Stored through(@Nullable Op reading, @Nullable Op writing) {
    return new Stored(type, reading, writing, digits, exact, counted);
  }

  public Stored through(String reading, String writing) {
    return through(new Op.Text(reading), new Op.Text(writing));
  }

  public Stored digits(int kept) {
    return new Stored(type, load, store, kept, exact, counted);
  }

  public Stored sure(Predicate<Object> test) {
    return new Stored(type, load, store, digits, test, counted);
  }

  public Stored counting() {
    return new Stored(type, load, store, digits, exact, true);
  }

  public Stored lossy() {
    return sure(value -> false);
  }

  /** Returns the Java value of a column, given as SQL. */
  public Expr read(Expr column) {
    return load == null ? column : new Expr.Apply(load, List.of(column), column.type());
  }

  /** Returns what to assign to the column for a value. */
  public Expr write(Expr value) {
    return store == null ? value : new Expr.Apply(store, List.of(value), value.type());
  }

  /**
   * Returns a value as the column will hold it. Writing that instead means that no database rounds
   * in its own way, and that a later optimistic check compares with what is really there.
   */
  public @Nullable Object fit(@Nullable Object value) {
    if (value instanceof OffsetDateTime t && !t.getOffset().equals(ZoneOffset.UTC))
      return fit(t.withOffsetSameInstant(ZoneOffset.UTC));
    if (value instanceof String s && type.raw()) return Conversions.unpad(s);
    if (digits < 0) return value;
    if (value instanceof BigDecimal d)
      return d.scale() > digits ? d.setScale(digits, RoundingMode.HALF_UP) : d;
    long unit = digits >= 9 ? 1 : (long) Math.pow(10, 9 - digits);
    if (value instanceof Duration d) return d.minusNanos(d.toNanosPart() % unit);
    if (value instanceof Temporal t && t.isSupported(ChronoField.NANO_OF_SECOND)) {
      return t.minus(t.get(ChronoField.NANO_OF_SECOND) % unit, ChronoUnit.NANOS);
    }
    return value;
  }
}
