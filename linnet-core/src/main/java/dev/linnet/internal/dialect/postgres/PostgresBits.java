package dev.linnet.internal.dialect.postgres;

import dev.linnet.internal.dialect.ColumnInfo;
import dev.linnet.internal.dialect.ColumnType;
import dev.linnet.internal.dialect.Stored;
import dev.linnet.internal.dialect.type.Opaque;
import dev.linnet.internal.sql.Kind;
import org.jspecify.annotations.Nullable;

/** Bit strings, as text of ones and zeros. A single bit is also a boolean. */
final class PostgresBits implements ColumnType {
  // A cast to BIT would cut or pad the text, where an assignment refuses it.
  private static final Opaque TEXT =
      new Opaque(
          "bit|varbit|bit varying", String.class, "CAST({0} AS TEXT)", "CAST({0} AS VARBIT)");

  @Override
  public boolean serves(ColumnInfo column) {
    return TEXT.serves(column);
  }

  @Override
  public @Nullable Stored stored(Class<?> java, ColumnInfo column) {
    if (Kind.of(java) != Kind.BOOLEAN || column.details().size() > 1)
      return TEXT.stored(java, column);
    return Stored.as(column.type(java)).through("{0} = B'1'", "CAST(CAST({0} AS INTEGER) AS BIT)");
  }

  @Override
  public Class<?> javaType(ColumnInfo column) {
    return column.is("bit") && column.details().size() <= 1 ? Boolean.class : String.class;
  }
}
