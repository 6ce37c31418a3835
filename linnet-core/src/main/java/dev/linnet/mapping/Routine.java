package dev.linnet.mapping;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Maps a method of a context to a stored procedure or function. Its body is {@code return
 * call(arguments)}; see {@code DataContext.call} for what it may take and return.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Routine {
  /** The routine's name; by default the method's. Case and underscores need not match. */
  String name() default "";

  /** The routine's schema; by default wherever the connection looks. */
  String schema() default "";
}
