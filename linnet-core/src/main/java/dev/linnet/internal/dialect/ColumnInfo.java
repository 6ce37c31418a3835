package dev.linnet.internal.dialect;

import dev.linnet.internal.sql.Kind;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A column as the catalog describes it.
 *
 * @param typeName its type, as the driver names it
 * @param kind what it holds, or null for a type that Linnet does not know
 * @param scale the digits after the point of a decimal or of the seconds, or -1 if not limited
 * @param collation empty unless the dialect needs it
 * @param counted whether it is AUTO_INCREMENT, where the dialect needs to know
 */
public record ColumnInfo(
    String name,
    String typeName,
    @Nullable Kind kind,
    int scale,
    boolean nullable,
    String collation,
    boolean counted) {
  /** Returns this column as one that holds no null. */
  public ColumnInfo required() {
    return new ColumnInfo(name, typeName, kind, scale, false, collation, counted);
  }

  public boolean is(String... typeNames) {
    return Stream.of(typeNames).anyMatch(typeName::equalsIgnoreCase);
  }

  boolean isPadded() {
    return is("CHARACTER", "CHAR", "NCHAR", "bpchar");
  }
}
