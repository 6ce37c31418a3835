/** The load that {@code scripts/cluster-test} puts on a cluster. */
@NullMarked
package dev.linnet.benchmarks.cluster;

import org.jspecify.annotations.NullMarked;
