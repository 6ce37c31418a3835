/** Linnet beside hand-written JDBC. */
@NullMarked
package dev.linnet.benchmarks;

import org.jspecify.annotations.NullMarked;
