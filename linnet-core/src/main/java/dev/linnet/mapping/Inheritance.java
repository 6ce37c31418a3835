package dev.linnet.mapping;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names one class of a hierarchy that shares a table. The root carries one of these for each class
 * that rows can be, itself too unless it is abstract, and marks a {@link Column#discriminator}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@java.lang.annotation.Repeatable(Inheritance.List.class)
public @interface Inheritance {
  /** The discriminator's value for this class, as text. */
  String code();

  /** The class. */
  Class<?> type();

  /** Whether rows with an unknown code are of this class. Exactly one class says so. */
  boolean isDefault() default false;

  /** Holds repeated annotations. */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.TYPE)
  @interface List {
    /** The annotations. */
    Inheritance[] value();
  }
}
