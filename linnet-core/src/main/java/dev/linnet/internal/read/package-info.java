/** Turns rows into objects, through readers that are built once for each plan. */
@NullMarked
package dev.linnet.internal.read;

import org.jspecify.annotations.NullMarked;
