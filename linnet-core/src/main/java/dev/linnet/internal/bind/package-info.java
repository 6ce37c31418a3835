/**
 * Turns a query's terms into a select and a shape, which says how one result is built from its
 * columns. Each family of operators has a package, and reaches those above it only through {@code
 * Binder}.
 */
@NullMarked
package dev.linnet.internal.bind;

import org.jspecify.annotations.NullMarked;
