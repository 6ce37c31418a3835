package dev.linnet.internal.dialect.sqlite;

import dev.linnet.internal.dialect.Codec;
import dev.linnet.internal.dialect.ColumnInfo;
import dev.linnet.internal.dialect.Getter;
import dev.linnet.internal.dialect.TimeText;
import dev.linnet.internal.sql.Kind;
import dev.linnet.internal.sql.Type;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.UUID;
import java.util.function.UnaryOperator;

/**
 * SQLite stores only integers, doubles, text and bytes. This reads and writes the rest as those.
 */
final class SqliteCodec extends Codec {
  // A double holds this many decimal digits for certain.
  static final MathContext SURE_DIGITS = new MathContext(15);

  /** The driver cuts a long down to an int without a word. */
  @Override
  public boolean readsPrimitive(Kind kind) {
    return kind != Kind.INT;
  }

  @Override
  public Getter natural(ColumnInfo column) {
    return (row, i) -> row.getObject(i);
  }

  @Override
  public Getter kindGetter(Type type) {
    return switch (type.kind()) {
      case INT -> (row, i) -> orNull(Math.toIntExact(row.getLong(i)), row);
      case DECIMAL -> stored(value -> scaled(decimal(value), type.scale()));
      case UUID -> stored(value -> UUID.fromString(value.toString()));
      case DATE -> stored(value -> TimeText.parse(value).toLocalDate());
      case TIME -> stored(value -> TimeText.parse(value).toLocalTime());
      case DATE_TIME -> stored(TimeText::parse);
      case INSTANT -> stored(value -> TimeText.parse(value).toInstant(ZoneOffset.UTC));
      default -> super.kindGetter(type);
    };
  }

  @Override
  public void set(PreparedStatement statement, int i, Kind kind, Object value) throws SQLException {
    if (value instanceof Temporal time) statement.setString(i, TimeText.format(time));
    else if (value instanceof BigDecimal d) statement.setString(i, d.toPlainString());
    else if (kind == Kind.UUID) statement.setString(i, value.toString());
    else if (kind == Kind.FLOAT) statement.setDouble(i, (Float) value);
    else super.set(statement, i, kind, value);
  }

  /** Returns whether a number is the same after a trip through an integer or a double. */
  static boolean survives(Object value) {
    return new BigDecimal(value.toString()).stripTrailingZeros().precision()
        <= SURE_DIGITS.getPrecision();
  }

  static BigDecimal decimal(Object stored) {
    if (stored instanceof Double d) return BigDecimal.valueOf(d).stripTrailingZeros();
    return stored instanceof Number n
        ? BigDecimal.valueOf(n.longValue())
        : new BigDecimal(stored.toString());
  }

  /** Pads to the declared scale, as other databases do, but never drops a digit that is stored. */
  private static BigDecimal scaled(BigDecimal value, int scale) {
    return value.setScale(Math.max(value.scale(), Math.max(scale, 0)), RoundingMode.UNNECESSARY);
  }

  private static Getter stored(UnaryOperator<Object> read) {
    return (row, i) -> {
      Object value = row.getObject(i);
      return value == null ? null : read.apply(value);
    };
  }
}
