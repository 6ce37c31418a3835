/** The dialect of SQLite. */
@NullMarked
package dev.linnet.internal.dialect.sqlite;

import org.jspecify.annotations.NullMarked;
