/**
 * Gives a lambda Java's meaning before any SQL is made of it. It runs the statements in order,
 * inlines calls, follows the objects that they make, writes out conversions, and computes what
 * depends on no row. What is left is a {@code Term}.
 *
 * <p>Which method a call on a row runs turns on that row's class, which only the binder knows. So
 * there is no tree between the two: each node that depends on a row is handed over through {@code
 * Relations} as it is met.
 */
@NullMarked
package dev.linnet.internal.normal;

import org.jspecify.annotations.NullMarked;
