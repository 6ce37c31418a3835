/**
 * Turns a query's expression into a select and a shape, which says how one result is built from its
 * columns. A lambda is bound by putting shapes in place of its parameters, so objects made on the
 * way never reach SQL. What depends on no row is computed in Java, and each look at such a value is
 * recorded in a {@code Trace}, which tells later executions whether the plan fits them.
 */
@NullMarked
package dev.linnet.internal.bind;

import org.jspecify.annotations.NullMarked;
