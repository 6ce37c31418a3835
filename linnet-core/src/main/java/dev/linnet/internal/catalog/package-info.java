/** Mappings resolved against a database: real names, real types, and fast access to the members. */
@NullMarked
package dev.linnet.internal.catalog;

import org.jspecify.annotations.NullMarked;
