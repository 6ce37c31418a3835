/** The same work, written for hand-written JDBC, for Linnet and for each peer. */
@NullMarked
package dev.linnet.benchmarks.contenders;

import org.jspecify.annotations.NullMarked;
