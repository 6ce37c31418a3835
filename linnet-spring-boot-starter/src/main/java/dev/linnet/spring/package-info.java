/**
 * Linnet in Spring Boot. Applications use the {@code linnet.*} properties and {@link
 * dev.linnet.spring.DatabaseCustomizer}; the rest sets itself up.
 */
@NullMarked
package dev.linnet.spring;

import org.jspecify.annotations.NullMarked;
