package dev.linnet.internal.dialect.h2;

import dev.linnet.internal.dialect.ColumnInfo;
import dev.linnet.internal.dialect.ColumnType;
import dev.linnet.internal.dialect.Stored;
import dev.linnet.internal.dialect.type.Opaque;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** An INTERVAL. One of days and less is a Duration, and any is text. */
final class H2Interval implements ColumnType {
  private static final Opaque TEXT =
      new Opaque("INTERVAL(?!.* ARRAY).*", String.class, "CAST({0} AS VARCHAR)", "{0}");

  @Override
  public boolean serves(ColumnInfo column) {
    return TEXT.serves(column);
  }

  @Override
  public @Nullable Stored stored(Class<?> java, ColumnInfo column) {
    if (java != Duration.class || javaType(column) != java) return TEXT.stored(java, column);
    return Stored.as(column.type(java))
        .through(
            "CAST(CAST(CAST({0} AS INTERVAL SECOND(18, 9)) AS NUMERIC(30, 9)) * 1000000000 AS BIGINT)",
            "CAST({0} * 0.000000001 AS INTERVAL SECOND(18, 9))")
        .lossy();
  }

  @Override
  public Class<?> javaType(ColumnInfo column) {
    return column.typeName().matches("(?i).*(YEAR|MONTH).*") ? String.class : Duration.class;
  }
}
