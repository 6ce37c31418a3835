package dev.linnet.mapping;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Maps a field of any visibility, or a getter, to a column. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface Column {
  /** The column's name; by default the member's. Case and underscores need not match. */
  String name() default "";

  /** Whether it is the primary key, or a part of it. Rows without a key can only be read. */
  boolean primaryKey() default false;

  /** Whether the database supplies the value. Linnet never writes it, and reads it back. */
  boolean generated() default false;

  /**
   * Whether it is the row's version, which alone decides conflicts. Linnet counts it up, unless it
   * is also {@link #generated}.
   */
  boolean version() default false;

  /** When another user's change to this column is a conflict. */
  UpdateCheck updateCheck() default UpdateCheck.ALWAYS;

  /** When the value is read back after a write. */
  AutoSync autoSync() default AutoSync.DEFAULT;

  /**
   * Whether it is only read. Unlike a {@link #generated} one, it may share its column with another
   * member.
   */
  boolean readOnly() default false;

  /**
   * Whether its value tells which class of an {@link Inheritance} hierarchy a row is. Linnet sets
   * it on insert.
   */
  boolean discriminator() default false;

  /**
   * On a getter, the field that holds the value, which Linnet then uses in place of the getter and
   * its setter. Without it, Linnet calls the setter if there is one.
   */
  String storage() default "";

  /**
   * The type of a column that Linnet creates, perhaps with a DEFAULT or a CHECK. SQL Server's type
   * names, such as {@code nvarchar(40)} and {@code money}, work on every database. For an enum,
   * {@code ENUM} asks for a native one.
   */
  String dbType() default "";

  /**
   * Whether the member, a record, a bean, a List or a Map, is stored as JSON. That needs a {@link
   * JsonFormat}, such as {@code linnet-jackson}'s. Changes inside it are noticed.
   */
  boolean json() default false;

  /**
   * Whether every value in the column is spelt as Linnet writes it, so that queries can sort and
   * compare the column as it is, by its index. It matters for dates, times and booleans on SQLite,
   * for dates that are never zero on MariaDB and MySQL, and for a UUID in lower-case text. A row
   * that breaks this promise still loads, but queries may miss it or sort it wrongly.
   */
  boolean canonical() default false;

  /** Whether a column that Linnet creates may hold null. A key or a primitive never may. */
  boolean nullable() default true;

  /** Whether a column that Linnet creates is unique. */
  boolean unique() default false;

  /**
   * The SQL that computes a column that Linnet creates, with names in brackets: {@code [price] *
   * 2}. It implies {@link #generated}.
   */
  String expression() default "";
}
