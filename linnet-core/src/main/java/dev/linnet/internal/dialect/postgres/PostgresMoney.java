package dev.linnet.internal.dialect.postgres;

import dev.linnet.internal.dialect.ColumnInfo;
import dev.linnet.internal.dialect.ColumnType;
import dev.linnet.internal.dialect.Stored;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Load;
import dev.linnet.internal.sql.Op;
import dev.linnet.internal.sql.Type;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Money, as a number. */
final class PostgresMoney implements ColumnType {
  @Override
  public boolean serves(ColumnInfo column) {
    return column.is("money");
  }

  @Override
  public @Nullable Stored stored(Class<?> java, ColumnInfo column) {
    Type type = column.type(java);
    var store = new Op.Text("CAST(CAST({0} AS NUMERIC) AS MONEY)");
    if (type.kind().isFloating())
      return Stored.as(type).through(Load.of("CAST(CAST({0} AS NUMERIC) AS {t})"), store).lossy();
    return java == BigDecimal.class
        ? Stored.as(type.scale(2)).through(Fn.CAST, store).digits(2)
        : null;
  }

  @Override
  public Class<?> javaType(ColumnInfo column) {
    return BigDecimal.class;
  }
}
