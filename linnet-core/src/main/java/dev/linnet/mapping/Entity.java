package dev.linnet.mapping;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Maps a class to a table or a view. It needs a constructor without parameters, of any visibility.
 * A record can be mapped too, and is then only read.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Entity {
  /** The table's name; by default the class's. Case and underscores need not match. */
  String table() default "";

  /** The table's schema; by default wherever the connection looks. */
  String schema() default "";
}
