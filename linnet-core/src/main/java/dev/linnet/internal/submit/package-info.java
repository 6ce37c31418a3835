/**
 * Writes changes: snapshots and associations give {@code Changes}, those give a graph of row
 * commands, and the graph gives batches in a fixed order. Everything that it does to objects goes
 * through a {@code Journal}, so that a failure or a rollback can take it back.
 */
@NullMarked
package dev.linnet.internal.submit;

import org.jspecify.annotations.NullMarked;
