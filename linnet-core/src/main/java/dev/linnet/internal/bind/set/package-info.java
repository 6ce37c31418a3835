/** Set operators, membership, and captured collections as tables. */
@NullMarked
package dev.linnet.internal.bind.set;

import org.jspecify.annotations.NullMarked;
