/**
 * The relational tree: selects and the values in them, free of any database's syntax. The binder
 * builds it, the passes rewrite it and a dialect prints it.
 */
@NullMarked
package dev.linnet.internal.sql;

import org.jspecify.annotations.NullMarked;
