/**
 * Prints a model as Java and as a mapping file, and puts those on disk without losing what users
 * wrote.
 */
@NullMarked
package dev.linnet.internal.generator.source;

import org.jspecify.annotations.NullMarked;
