/** The dialect of PostgreSQL. */
@NullMarked
package dev.linnet.internal.dialect.postgres;

import org.jspecify.annotations.NullMarked;
