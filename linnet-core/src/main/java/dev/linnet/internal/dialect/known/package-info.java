/** Chooses among the dialects. */
@NullMarked
package dev.linnet.internal.dialect.known;

import org.jspecify.annotations.NullMarked;
