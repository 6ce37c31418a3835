/**
 * Rewrites a bound select into one that a database accepts. Each pass is a pure function that
 * states what holds after it; {@code Passes} lists them in order.
 */
@NullMarked
package dev.linnet.internal.pass;

import org.jspecify.annotations.NullMarked;
