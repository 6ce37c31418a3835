/**
 * The 22 queries of TPC-H as lambdas, beside the reference SQL. Data, SQL and answers come from
 * Trino's generator.
 */
@NullMarked
package dev.linnet.benchmarks.tpch;

import org.jspecify.annotations.NullMarked;
