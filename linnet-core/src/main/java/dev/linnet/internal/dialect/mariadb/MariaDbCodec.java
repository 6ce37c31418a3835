package dev.linnet.internal.dialect.mariadb;

import dev.linnet.internal.dialect.Codec;
import dev.linnet.internal.dialect.Getter;
import dev.linnet.internal.dialect.TimeText;
import dev.linnet.internal.sql.Kind;
import dev.linnet.internal.sql.Type;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Sends dates and times as text, which no time-zone option of a driver converts. */
final class MariaDbCodec extends Codec {
  @Override
  public Getter kindGetter(Type type) {
    return switch (type.kind()) {
      case UUID ->
          (row, i) ->
              (Object) row.getString(i) instanceof String text ? UUID.fromString(text) : null;
      case TIME ->
          (row, i) -> (Object) row.getString(i) instanceof String text ? timeOfDay(text) : null;
      case DATE -> (row, i) -> date(row, i, LocalDate.class);
      case DATE_TIME -> (row, i) -> date(row, i, LocalDateTime.class);
      case INSTANT ->
          (row, i) ->
              date(row, i, LocalDateTime.class) instanceof LocalDateTime t
                  ? t.toInstant(ZoneOffset.UTC)
                  : null;
      default -> super.kindGetter(type);
    };
  }

  @Override
  public void set(PreparedStatement statement, int i, Kind kind, Object value) throws SQLException {
    if (value instanceof Temporal time) statement.setString(i, TimeText.format(time));
    else if (kind == Kind.UUID) statement.setString(i, value.toString());
    else if (kind == Kind.FLOAT) statement.setDouble(i, (Float) value);
    else super.set(statement, i, kind, value);
  }

  /** The drivers would wrap a span round to a time of day. */
  private static LocalTime timeOfDay(String text) {
    try {
      return LocalTime.parse(text.substring(text.indexOf(' ') + 1));
    } catch (DateTimeException e) {
      throw new IllegalArgumentException(
          text + " is no time of day, though a Duration could hold it", e);
    }
  }

  /** MySQL's driver throws for the zero date, where MariaDB's gives null. */
  private static @Nullable Object date(ResultSet row, int i, Class<?> type) throws SQLException {
    try {
      return row.getObject(i, type);
    } catch (SQLException e) {
      if (String.valueOf(e.getMessage()).startsWith("Zero date")) return null;
      throw e;
    }
  }
}
