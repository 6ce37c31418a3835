package dev.linnet.internal.dialect.type;

import dev.linnet.internal.dialect.ColumnInfo;
import dev.linnet.internal.dialect.ColumnType;
import dev.linnet.internal.dialect.Stored;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Kind;
import dev.linnet.internal.sql.Load;
import dev.linnet.internal.sql.Op;
import dev.linnet.internal.sql.Type;
import org.jspecify.annotations.Nullable;

/**
 * Types that Linnet cannot compute with, but that the database turns into text or bytes and back.
 * What is written is read back, as the database has its own spelling.
 *
 * @param names a pattern for the names of the types
 * @param java {@code String} or {@code byte[]}
 * @param load SQL that gives the text or the bytes of the column {0}
 * @param store SQL that gives the column's value for the text or the bytes {0}
 */
public record Opaque(String names, Class<?> java, String load, String store) implements ColumnType {
  @Override
  public boolean serves(ColumnInfo column) {
    return column.typeName().matches("(?i)" + names);
  }

  @Override
  public @Nullable Stored stored(Class<?> member, ColumnInfo column) {
    Type type = column.type(member);
    if (type.kind() != Kind.of(java)) return null;
    return Stored.as(type.kind() == Kind.TEXT ? type.collation(column.collation()) : type)
        .through(Load.of(load).alike(Fn.IS_NULL, Fn.IS_NOT_NULL), new Op.Text(store))
        .lossy();
  }

  @Override
  public Class<?> javaType(ColumnInfo column) {
    return java;
  }
}
