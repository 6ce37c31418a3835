/**
 * Queries and lambdas as data. {@link dev.linnet.expression.Lambda#of} reads a compiled lambda as a
 * tree, the node constructors build one by hand, and a {@link dev.linnet.expression.QueryProvider}
 * runs one against any source of data.
 */
@NullMarked
package dev.linnet.expression;

import org.jspecify.annotations.NullMarked;
