/** The dialect of H2. */
@NullMarked
package dev.linnet.internal.dialect.h2;

import org.jspecify.annotations.NullMarked;
