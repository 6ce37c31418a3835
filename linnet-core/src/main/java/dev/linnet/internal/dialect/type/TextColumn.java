package dev.linnet.internal.dialect.type;

import dev.linnet.internal.dialect.ColumnInfo;
import dev.linnet.internal.dialect.ColumnType;
import dev.linnet.internal.dialect.Stored;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Kind;
import dev.linnet.internal.sql.Load;
import dev.linnet.internal.sql.Type;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Text of any length, padded or not. It holds strings, characters, enums by name and UUIDs. */
public final class TextColumn implements ColumnType {
  public static final TextColumn INSTANCE = new TextColumn();

  /** Other programs write a UUID in capitals. */
  public static final Load ANY_CASE =
      Load.of("LOWER({0})")
          .alike(Fn.IS_NULL, Fn.IS_NOT_NULL)
          .test(Fn.EQUAL, "{0} IN (LOWER({1}), UPPER({1}))")
          .fetchedBare()
          .respelling()
          .spelt(
              uuid ->
                  Stream.of(uuid.toString(), uuid.toString().toUpperCase(Locale.ROOT))
                      .distinct()
                      .toList());

  private TextColumn() {}

  @Override
  public boolean serves(ColumnInfo column) {
    return column.kind() == Kind.TEXT;
  }

  @Override
  public @Nullable Stored stored(Class<?> java, ColumnInfo column) {
    Kind kind = Kind.of(java);
    if (kind != Kind.TEXT && kind != Kind.UUID) return null;
    Type text = column.type(java, Kind.TEXT).collation(column.collation());
    if (kind == Kind.UUID)
      return Stored.as(text).through(ignoresCase(column) ? null : ANY_CASE, null);
    if (column.isPadded() && text.java() == Character.class)
      return Stored.as(text).through(Fn.PAD_CHAR, null);
    // Blanks past the end are cut off without a word.
    int size = column.details().size();
    return Stored.as(text.raw(column.isPadded() && java == String.class))
        .sure(value -> size < 0 || !(value instanceof String s) || s.length() <= size);
  }

  @Override
  public Class<?> javaType(ColumnInfo column) {
    return String.class;
  }

  private static boolean ignoresCase(ColumnInfo column) {
    return column.collation().matches("(?i).*_ci\\b.*|.*_ci_.*|citext|nocase|varchar_ignorecase");
  }
}
