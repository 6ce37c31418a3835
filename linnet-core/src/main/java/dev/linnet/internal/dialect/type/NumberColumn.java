package dev.linnet.internal.dialect.type;

import dev.linnet.internal.dialect.ColumnInfo;
import dev.linnet.internal.dialect.ColumnType;
import dev.linnet.internal.dialect.Stored;
import dev.linnet.internal.sql.Kind;
import dev.linnet.internal.sql.Load;
import dev.linnet.internal.sql.Op;
import dev.linnet.internal.sql.Type;
import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Whole, decimal and floating-point numbers. They also hold booleans, and enums by ordinal. */
public final class NumberColumn implements ColumnType {
  public static final NumberColumn INSTANCE = new NumberColumn();

  private static final Load NOT_ZERO = Load.of("{0} <> 0");

  private NumberColumn() {}

  @Override
  public boolean serves(ColumnInfo column) {
    return column.kind() != null && column.kind().isNumber();
  }

  @Override
  public @Nullable Stored stored(Class<?> java, ColumnInfo column) {
    Type type = java.isEnum() ? column.type(java, Kind.INT) : column.type(java);
    Kind kind = type.kind();
    Kind held = Objects.requireNonNull(column.kind());
    if (kind == Kind.BOOLEAN)
      return Stored.as(type)
          .through(NOT_ZERO, new Op.Text("CAST({0} AS INTEGER)"))
          .partOf(whole(column), NumberColumn::bit);
    if (!kind.isNumber()) return null;
    if (kind.isFloating()) {
      if (kind == held) return Stored.as(type);
      // A double keeps numbers of fifteen digits apart.
      int digits = column.details().size();
      boolean sorts =
          kind == Kind.DOUBLE
              && (held == Kind.INT || held == Kind.FLOAT || (digits > 0 && digits <= 15));
      return Stored.as(type)
          .through(sorts ? Load.CAST.sorted() : Load.CAST, null)
          .lossy()
          .partOf(whole(column), null);
    }
    if (held.isFloating())
      return kind == Kind.DECIMAL
          ? Stored.as(type).through(Load.CAST, null).lossy().partOf(whole(column), null)
          : null;
    int scale = held.isWhole() ? 0 : column.scale();
    if (type.java() == BigDecimal.class)
      return Stored.as(type.scale(scale).raw(held != kind)).digits(scale);
    if (scale > 0) return null;
    boolean fullWidth =
        kind == held && column.is("INTEGER", "INT", "int4", "BIGINT", "int8", "NUMERIC", "DECIMAL");
    return Stored.as(
        type.raw(!fullWidth)
            .scale(
                held == Kind.DECIMAL && scale < 0 && kind.isWhole()
                    ? Type.ANY_SCALE
                    : type.scale()));
  }

  @Override
  public Class<?> javaType(ColumnInfo column) {
    return Objects.requireNonNull(column.kind()).java();
  }

  /** Returns the column as a type that loses nothing of it. */
  public Stored whole(ColumnInfo column) {
    Kind held = Objects.requireNonNull(column.kind());
    return Objects.requireNonNull(stored(held == Kind.INT ? Long.class : held.java(), column));
  }

  /** Returns the number that a boolean is written as. */
  public static Object bit(Object flag) {
    return (Boolean) flag ? 1L : 0L;
  }
}
