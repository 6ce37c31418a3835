/** The query visualizer, for development. See {@link dev.linnet.visualizer.Visualizer}. */
@NullMarked
package dev.linnet.visualizer;

import org.jspecify.annotations.NullMarked;
