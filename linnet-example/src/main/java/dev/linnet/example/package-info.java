/**
 * A small REST service over the sample shop. It runs on H2 in memory unless {@code
 * spring.datasource.url} names a database.
 */
@NullMarked
package dev.linnet.example;

import org.jspecify.annotations.NullMarked;
