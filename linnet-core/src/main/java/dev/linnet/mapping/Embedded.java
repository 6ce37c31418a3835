package dev.linnet.mapping;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Maps a record to a column for each of its components. The member is null where all of those are.
 * A component may have a {@link Column}, or be an embedded record itself. On a routine's parameter,
 * it sends each component as an argument.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER})
public @interface Embedded {
  /** What each column's name starts with, before an underscore; by default nothing. */
  String prefix() default "";
}
