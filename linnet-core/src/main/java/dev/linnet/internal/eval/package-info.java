/**
 * Runs expression trees in Java under a query's rules for null: the parts of a lambda that depend
 * on no row, the client side of a last projection, and hand-built lambdas.
 */
@NullMarked
package dev.linnet.internal.eval;

import org.jspecify.annotations.NullMarked;
