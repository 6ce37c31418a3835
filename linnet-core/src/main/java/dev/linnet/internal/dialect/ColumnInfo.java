package dev.linnet.internal.dialect;

import dev.linnet.internal.sql.Kind;
import dev.linnet.internal.sql.Type;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A column as the catalog describes it. A domain or an alias has been resolved to the type that it
 * is made of.
 *
 * @param typeName its type, as the database names it, without a size
 * @param kind what it holds, or null if only a {@link ColumnType} of its own can tell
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
    boolean counted,
    Details details) {
  /**
   * What only some types need.
   *
   * @param size its greatest length, or -1
   * @param declared its whole type, as SQL
   * @param labels those of a native enum, in order
   * @param element what an array holds
   * @param key whether it is mapped as part of the primary key
   * @param initial its default, as SQL; empty unless the dialect needs it
   */
  public record Details(
      int size,
      String declared,
      List<String> labels,
      @Nullable ColumnInfo element,
      boolean key,
      String initial) {
    public static Details of(int size, String declared) {
      return new Details(size, declared, List.of(), null, false, "");
    }

    public Details labelled(List<String> names) {
      return new Details(size, declared, names, element, key, initial);
    }

    public Details startingAs(String sql) {
      return new Details(size, declared, labels, element, key, sql);
    }

    public Details holding(@Nullable ColumnInfo items) {
      return new Details(size, declared, labels, items, key, initial);
    }
  }

  public ColumnInfo(
      String name,
      String typeName,
      @Nullable Kind kind,
      int scale,
      boolean nullable,
      String collation,
      boolean counted) {
    this(name, typeName, kind, scale, nullable, collation, counted, Details.of(-1, typeName));
  }

  /** Returns this column as part of a primary key, which holds no null. */
  public ColumnInfo keyed() {
    return new ColumnInfo(
        name,
        typeName,
        kind,
        scale,
        false,
        collation,
        counted,
        new Details(
            details.size(),
            details.declared(),
            details.labels(),
            details.element(),
            true,
            details.initial()));
  }

  public ColumnInfo collated(String by) {
    return new ColumnInfo(name, typeName, kind, scale, nullable, by, counted, details);
  }

  public ColumnInfo with(Details more) {
    return new ColumnInfo(name, typeName, kind, scale, nullable, collation, counted, more);
  }

  public boolean is(String... typeNames) {
    return Stream.of(typeNames).anyMatch(typeName::equalsIgnoreCase);
  }

  public boolean isPadded() {
    return is("CHARACTER", "CHAR", "NCHAR", "bpchar");
  }

  /**
   * Returns the type of a member of this class, as it would be without a word from the column but
   * its nulls.
   */
  public Type type(Class<?> java) {
    return Type.of(java).nullable(nullable);
  }

  /** Returns the type of a member of this class that travels as another kind than usual. */
  public Type type(Class<?> java, Kind as) {
    return Type.of(java, as).nullable(nullable);
  }
}
