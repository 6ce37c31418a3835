package dev.linnet.internal.dialect.sqlite;

import dev.linnet.internal.dialect.ColumnInfo;
import dev.linnet.internal.dialect.ColumnType;
import dev.linnet.internal.dialect.Stored;
import dev.linnet.internal.dialect.type.TextColumn;
import dev.linnet.internal.dialect.type.TimeColumn;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Kind;
import dev.linnet.internal.sql.Load;
import dev.linnet.internal.sql.Type;
import java.math.BigInteger;
import java.time.LocalDateTime;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * Any column can hold anything, so the member decides how it is read, and the declared type is only
 * a hint.
 */
final class SqliteColumn implements ColumnType {
  private static final Load BOOLEAN =
      Load.of("{0} COLLATE NOCASE NOT IN (0, '0', 'f', 'false')")
          .alike(Fn.IS_NULL, Fn.IS_NOT_NULL)
          // Any text is greater than any number.
          .test(
              Fn.IS_TRUE,
              "(({0} < 0 OR {0} > 0) AND {0} COLLATE NOCASE NOT IN ('0', 'f', 'false'))")
          .test(Fn.NOT, "({0} IN (0, '0') OR {0} >= 'F' AND {0} COLLATE NOCASE IN ('f', 'false'))")
          .respelling()
          .fetchedBare();
  private static final Load BYTES =
      Load.of("CAST({0} AS BLOB)")
          .alike(Fn.IS_NULL, Fn.IS_NOT_NULL)
          .test(Fn.EQUAL, "{0} IN ({1}, CAST({1} AS TEXT))")
          .fetchedBare();
  private static final Pattern NUMBER = Pattern.compile("\\s*[-+]?[\\d.]+([eE][-+]?\\d+)?\\s*");

  @Override
  public boolean serves(ColumnInfo column) {
    return true;
  }

  @Override
  public Stored stored(Class<?> java, ColumnInfo column) {
    Type type = column.type(java);
    Kind held = Objects.requireNonNull(column.kind());
    boolean numeric =
        held == Kind.LONG
            || held == Kind.DOUBLE
            || (held == Kind.DECIMAL && column.typeName().matches("(NUM|DEC).*"));
    if (java.isEnum() && numeric) return Stored.as(column.type(java, Kind.INT));
    if (java == UUID.class && column.typeName().matches(".*(BLOB|BINARY).*"))
      return Stored.as(column.type(java, Kind.BYTES));
    Stored plain = Stored.as(type);
    return switch (type.kind()) {
      case TEXT -> text(type, held, column);
      case BOOLEAN ->
          plain
              .through(BOOLEAN, null)
              .partOf(
                  text(column.type(String.class), Kind.BYTES, column)
                      .through(Load.of("CAST({0} AS TEXT)").fetchedBare(), null),
                  held == Kind.DOUBLE ? null : flag -> (Boolean) flag ? "1" : "0");
      case INT, LONG ->
          held == Kind.TEXT
              ? plain.through(Load.of("CAST({0} AS INTEGER)").fetchedBare(), null)
              : Stored.as(type.raw(held == Kind.DOUBLE)).sure(value -> held != Kind.DOUBLE);
      case UUID ->
          column.collation().equals("NOCASE") ? plain : plain.through(TextColumn.ANY_CASE, null);
      case BYTES -> column.details().key() ? plain : plain.through(BYTES, null);
      case DATE ->
          plain
              .through(SqliteDates.load("linnet_date", held), null)
              .partOf(stored(LocalDateTime.class, column), TimeColumn::midnight);
      case LIST -> throw new IllegalArgumentException("A list is stored as text");
      case TIME -> plain.through(SqliteDates.load("linnet_time", held).within(""), null);
      case DATE_TIME, INSTANT -> plain.through(SqliteDates.load("linnet_datetime", held), null);
      case FLOAT ->
          plain
              .through(Fn.TO_FLOAT, null)
              .sure(value -> !((Float) value).isNaN())
              .partOf(stored(Double.class, column), value -> (double) (Float) value);
      // Under any affinity but REAL, a whole double is stored as an integer, and would divide as
      // one. NaN is stored as null.
      case DOUBLE ->
          held == Kind.TEXT
              ? plain.through(Load.of("CAST({0} AS REAL)").fetchedBare(), null).lossy()
              : Stored.as(type.raw(held != Kind.DOUBLE)).sure(value -> !((Double) value).isNaN());
      case DECIMAL -> {
        int scale = java == BigInteger.class ? 0 : column.scale();
        Stored decimal = Stored.as(type.scale(scale)).digits(scale);
        yield held == Kind.TEXT || held == Kind.BYTES
            ? decimal.through(Sqlite.NUMBER, null)
            : decimal.sure(SqliteCodec::survives);
      }
    };
  }

  @Override
  public Class<?> javaType(ColumnInfo column) {
    return String.class;
  }

  private static Stored text(Type type, Kind held, ColumnInfo column) {
    Stored text = Stored.as(type.collation(column.collation()));
    // A column without a type does not compare its number with that number's text.
    if (held == Kind.BYTES) return text.through(Fn.CAST, null);
    // A numeric one turns 007 into 7.
    return held == Kind.TEXT
        ? text
        : text.through(Load.ordered("CAST({0} AS TEXT)"), null)
            .sure(value -> !NUMBER.matcher(value.toString()).matches());
  }
}
