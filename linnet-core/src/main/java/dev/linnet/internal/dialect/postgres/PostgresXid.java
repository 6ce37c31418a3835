package dev.linnet.internal.dialect.postgres;

import dev.linnet.internal.dialect.ColumnInfo;
import dev.linnet.internal.dialect.ColumnType;
import dev.linnet.internal.dialect.Stored;
import dev.linnet.internal.reflect.Classes;
import org.jspecify.annotations.Nullable;

/**
 * A transaction's number, as a long or as text. It has no cast to a number, and no order of its
 * own.
 */
final class PostgresXid implements ColumnType {
  @Override
  public boolean serves(ColumnInfo column) {
    return column.is("xid", "xid8");
  }

  @Override
  public @Nullable Stored stored(Class<?> java, ColumnInfo column) {
    if (Classes.box(java) != Long.class) return new PostgresText().stored(java, column);
    return Stored.as(column.type(java))
        .through(
            "CAST(CAST({0} AS TEXT) AS BIGINT)",
            "CAST(CAST({0} AS TEXT) AS " + column.typeName() + ")")
        .lossy();
  }

  @Override
  public Class<?> javaType(ColumnInfo column) {
    return Long.class;
  }
}
