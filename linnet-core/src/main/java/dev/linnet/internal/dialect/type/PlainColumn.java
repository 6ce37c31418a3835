package dev.linnet.internal.dialect.type;

import dev.linnet.internal.dialect.ColumnInfo;
import dev.linnet.internal.dialect.ColumnType;
import dev.linnet.internal.dialect.Stored;
import dev.linnet.internal.sql.Kind;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Booleans, UUIDs and bytes, which hold their own kind. Bytes also hold a UUID. */
public final class PlainColumn implements ColumnType {
  public static final PlainColumn INSTANCE = new PlainColumn();

  private PlainColumn() {}

  @Override
  public boolean serves(ColumnInfo column) {
    return column.kind() == Kind.BOOLEAN
        || column.kind() == Kind.UUID
        || column.kind() == Kind.BYTES;
  }

  @Override
  public @Nullable Stored stored(Class<?> java, ColumnInfo column) {
    Kind held = Objects.requireNonNull(column.kind());
    if (Kind.of(java) != held && !(java == UUID.class && held == Kind.BYTES)) return null;
    // BINARY pads with zeros.
    int size = column.is("BINARY") ? column.details().size() : -1;
    return Stored.as(column.type(java, held))
        .sure(value -> size < 0 || !(value instanceof byte[] bytes) || bytes.length == size);
  }

  @Override
  public Class<?> javaType(ColumnInfo column) {
    return Objects.requireNonNull(column.kind()).java();
  }
}
