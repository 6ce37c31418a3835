/**
 * Reads a live database's catalog, with a few queries for each schema, and describes it as DBML.
 */
@NullMarked
package dev.linnet.internal.generator.catalog;

import org.jspecify.annotations.NullMarked;
