package dev.linnet.internal.dialect.sqlserver;

import dev.linnet.internal.dialect.Codec;
import dev.linnet.internal.dialect.Getter;
import dev.linnet.internal.dialect.TimeText;
import dev.linnet.internal.sql.Kind;
import dev.linnet.internal.sql.Type;
import java.sql.CallableStatement;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Types;
import java.time.temporal.Temporal;
import java.util.UUID;

/**
 * Sends text as Unicode, and dates and times as ISO text, so that no option of the driver converts
 * either.
 */
final class SqlServerCodec extends Codec {
  @Override
  public Getter kindGetter(Type type) {
    return type.kind() != Kind.UUID
        ? super.kindGetter(type)
        : (row, i) ->
            (Object) row.getString(i) instanceof String text ? UUID.fromString(text) : null;
  }

  @Override
  public void set(PreparedStatement statement, int i, Kind kind, Object value) throws SQLException {
    if (value instanceof Temporal time)
      statement.setNString(
          i, TimeText.format(time).replace(' ', 'T') + (kind == Kind.INSTANT ? "Z" : ""));
    else if (kind == Kind.TEXT || kind == Kind.UUID) statement.setNString(i, value.toString());
    else super.set(statement, i, kind, value);
  }

  @Override
  public int jdbcType(Kind kind) {
    return kind.isTemporal() || kind == Kind.TEXT || kind == Kind.UUID
        ? Types.NVARCHAR
        : kind == Kind.BOOLEAN ? Types.BIT : super.jdbcType(kind);
  }

  /**
   * The driver rounds a decimal to the scale that it is given. A time comes back as text, which
   * takes its own type to be ISO's.
   */
  @Override
  public void registerOut(CallableStatement call, int index, Kind kind) throws SQLException {
    if (kind == Kind.DECIMAL) call.registerOutParameter(index, Types.DECIMAL, 10);
    else
      call.registerOutParameter(index, kind == Kind.DATE_TIME ? Types.TIMESTAMP : jdbcType(kind));
  }
}
