package dev.linnet.internal.dialect.mariadb;

import dev.linnet.internal.dialect.ColumnInfo;
import dev.linnet.internal.dialect.ColumnType;
import dev.linnet.internal.dialect.Stored;
import dev.linnet.internal.dialect.type.NumberColumn;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Kind;
import dev.linnet.internal.sql.Load;
import org.jspecify.annotations.Nullable;

/** Numbers, among them TINYINT(1), YEAR and those with ZEROFILL. */
final class MariaDbNumber implements ColumnType {
  /** The driver writes a parameter into the text, so the server keeps only one half of the test. */
  static final Load NOT_ZERO =
      Load.of("{0} <> 0")
          .alike(Fn.IS_NULL, Fn.IS_NOT_NULL)
          .test(Fn.EQUAL, "({1} AND {0} <> 0 OR NOT {1} AND {0} = 0)")
          .respelling();

  @Override
  public boolean serves(ColumnInfo column) {
    return NumberColumn.INSTANCE.serves(column);
  }

  @Override
  public @Nullable Stored stored(Class<?> java, ColumnInfo column) {
    Stored stored = NumberColumn.INSTANCE.stored(java, column);
    if (stored == null) return null;
    Kind kind = stored.type().kind();
    if (kind == Kind.BOOLEAN)
      return stored.through(column.kind() == Kind.INT ? NOT_ZERO.fetchedBare() : NOT_ZERO, null);
    // FLOAT(7, 2) and DOUBLE(7, 2) round.
    if (kind.isFloating()) return column.scale() >= 0 ? stored.lossy() : stored;
    if (stored.load() != null) return stored;
    // A number below 100 is taken for a year of two digits, also in a comparison.
    if (column.is("year"))
      return stored
          .through(Load.of("{0} + 0").sorted(), null)
          .sure(year -> year instanceof Number n && n.intValue() > 1900);
    return column.details().declared().contains("zerofill")
        ? stored.through(Load.ordered("{0} + 0"), null)
        : stored;
  }

  @Override
  public Class<?> javaType(ColumnInfo column) {
    return NumberColumn.INSTANCE.javaType(column);
  }
}
