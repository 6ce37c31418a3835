/**
 * LINQ to SQL's DBML files: checking, merging and writing them. A file stays a tree of elements, so
 * nothing in it is lost.
 */
@NullMarked
package dev.linnet.internal.generator.dbml;

import org.jspecify.annotations.NullMarked;
