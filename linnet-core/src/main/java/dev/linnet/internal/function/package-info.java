/**
 * Java's operators and library methods, in terms of the portable functions. {@code Functions} is
 * the table of methods, and so the list of what a query may call.
 */
@NullMarked
package dev.linnet.internal.function;

import org.jspecify.annotations.NullMarked;
