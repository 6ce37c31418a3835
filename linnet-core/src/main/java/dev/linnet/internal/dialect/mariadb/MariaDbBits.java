package dev.linnet.internal.dialect.mariadb;

import dev.linnet.internal.dialect.ColumnInfo;
import dev.linnet.internal.dialect.ColumnType;
import dev.linnet.internal.dialect.Stored;
import dev.linnet.internal.sql.Kind;
import dev.linnet.internal.sql.Load;
import dev.linnet.internal.sql.Type;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** BIT, as a boolean, a whole number or bytes. */
final class MariaDbBits implements ColumnType {
  @Override
  public boolean serves(ColumnInfo column) {
    return column.is("bit");
  }

  @Override
  public @Nullable Stored stored(Class<?> java, ColumnInfo column) {
    Type type = column.type(java);
    Stored bytes =
        Stored.as(column.type(byte[].class)).through("CAST({0} AS BINARY)", "{0}").lossy();
    if (type.kind() == Kind.BYTES) return bytes;
    if (type.kind() == Kind.BOOLEAN)
      return column.details().size() <= 1
          ? Stored.as(type)
          : Stored.as(type).through(MariaDbNumber.NOT_ZERO, null).partOf(bytes, null);
    return type.kind().isWhole() && java != Duration.class
        ? Stored.as(type).through(Load.of("{0} + 0").sorted(), null)
        : null;
  }

  @Override
  public Class<?> javaType(ColumnInfo column) {
    return column.details().size() <= 1 ? Boolean.class : byte[].class;
  }
}
