package dev.linnet.internal.dialect.postgres;

import dev.linnet.internal.dialect.ColumnInfo;
import dev.linnet.internal.dialect.ColumnType;
import dev.linnet.internal.dialect.Stored;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * An interval, as a Duration or as text. A day has 24 hours; a month has no length, and is refused.
 */
final class PostgresInterval implements ColumnType {
  @Override
  public boolean serves(ColumnInfo column) {
    return column.typeName().matches("interval( [a-z ]+)?");
  }

  @Override
  public @Nullable Stored stored(Class<?> java, ColumnInfo column) {
    if (java != Duration.class) return new PostgresText().stored(java, column);
    // SQL has no throw, so a cast fails with the message in it.
    String refusal =
        "The column "
            + column.name().replaceAll("[^\\p{L}\\p{N}_ $-]", "_")
            + " holds months, which a Duration cannot: ";
    return Stored.as(column.type(java))
        .through(
            "CASE WHEN DATE_TRUNC('month', {0}) <> INTERVAL '0' THEN CAST('"
                + refusal
                + "' || {0} AS BIGINT) ELSE CAST(EXTRACT(EPOCH FROM {0}) * 1000000 AS BIGINT) * 1000 END",
            "{0} / 1000 * INTERVAL '1 microsecond'")
        .digits(column.scale())
        // A type such as INTERVAL DAY cuts off what is smaller.
        .lossy();
  }

  @Override
  public Class<?> javaType(ColumnInfo column) {
    return column.typeName().matches(".*(year|month)") ? String.class : Duration.class;
  }
}
