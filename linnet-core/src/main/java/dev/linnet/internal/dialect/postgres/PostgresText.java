package dev.linnet.internal.dialect.postgres;

import dev.linnet.internal.dialect.ColumnInfo;
import dev.linnet.internal.dialect.ColumnType;
import dev.linnet.internal.dialect.Stored;
import dev.linnet.internal.dialect.Template;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Kind;
import dev.linnet.internal.sql.Op;
import org.jspecify.annotations.Nullable;

/**
 * Every type that has no handler of its own has a text form: json, xml, ranges, geometry, arrays
 * and those of extensions.
 */
final class PostgresText implements ColumnType {
  @Override
  public boolean serves(ColumnInfo column) {
    return column.kind() == null;
  }

  @Override
  public @Nullable Stored stored(Class<?> java, ColumnInfo column) {
    if (Kind.of(java) != Kind.TEXT) return null;
    return Stored.as(column.type(java).collation(""))
        .through(Fn.CAST, new Op.Text("CAST({0} AS " + name(column) + ")"))
        .lossy();
  }

  @Override
  public Class<?> javaType(ColumnInfo column) {
    return String.class;
  }

  /** In a result, the driver quotes a name only with its schema. */
  private static String name(ColumnInfo column) {
    String declared = column.details().declared();
    boolean bare = declared.equals(column.typeName()) && !declared.matches("\".*|[a-z_][a-z_0-9]*");
    return Template.escaped(bare ? '"' + declared.replace("\"", "\"\"") + '"' : declared);
  }
}
