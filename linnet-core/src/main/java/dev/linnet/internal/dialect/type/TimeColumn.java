package dev.linnet.internal.dialect.type;

import dev.linnet.internal.dialect.ColumnInfo;
import dev.linnet.internal.dialect.ColumnType;
import dev.linnet.internal.dialect.Stored;
import dev.linnet.internal.sql.Kind;
import dev.linnet.internal.sql.Load;
import dev.linnet.internal.sql.Type;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Dates, times and timestamps, with or without a zone. */
public final class TimeColumn implements ColumnType {
  public static final TimeColumn INSTANCE = new TimeColumn();

  private TimeColumn() {}

  @Override
  public boolean serves(ColumnInfo column) {
    return column.kind() != null && column.kind().isTemporal();
  }

  @Override
  public @Nullable Stored stored(Class<?> java, ColumnInfo column) {
    Type type = column.type(java);
    Kind kind = type.kind();
    Kind held = Objects.requireNonNull(column.kind());
    if (kind == held || (kind == Kind.INSTANT && held == Kind.DATE_TIME))
      return Stored.as(column.type(java, held)).digits(column.scale());
    if (kind == Kind.DATE && held == Kind.DATE_TIME)
      return Stored.as(type)
          .through(Load.CAST, null)
          .partOf(Stored.as(column.type(LocalDateTime.class)), TimeColumn::midnight);
    return kind == Kind.DATE_TIME && held == Kind.DATE
        ? Stored.as(type).through(Load.CAST.sorted(), null).lossy()
        : null;
  }

  @Override
  public Class<?> javaType(ColumnInfo column) {
    return column.kind() == Kind.INSTANT
        ? OffsetDateTime.class
        : Objects.requireNonNull(column.kind()).java();
  }

  public static Object midnight(Object date) {
    return ((LocalDate) date).atStartOfDay();
  }
}
