/** Joins, and collections that are fetched for many parents. */
@NullMarked
package dev.linnet.internal.bind.join;

import org.jspecify.annotations.NullMarked;
