package dev.linnet.mapping;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * An index, or a unique constraint, that Linnet creates with an entity's table. Keys and foreign
 * keys get theirs anyway.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Repeatable(Index.List.class)
public @interface Index {
  /** The members whose columns it covers, in order. */
  String[] members();

  /**
   * Its name; by default one made of the table's and the columns'. A unique one ignores it: the
   * database names that.
   */
  String name() default "";

  /** Whether no two rows may have the same values in it. */
  boolean unique() default false;

  /** Holds repeated annotations. */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.TYPE)
  @interface List {
    /** The annotations. */
    Index[] value();
  }
}
