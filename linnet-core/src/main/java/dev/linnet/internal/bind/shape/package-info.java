/** What all families share: shapes, rows, and the one interface to the rest of the binder. */
@NullMarked
package dev.linnet.internal.bind.shape;

import org.jspecify.annotations.NullMarked;
