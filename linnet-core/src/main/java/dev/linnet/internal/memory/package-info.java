/**
 * Runs queries on objects by calling their lambdas. It shares no logic with the SQL side, and so
 * can check it.
 */
@NullMarked
package dev.linnet.internal.memory;

import org.jspecify.annotations.NullMarked;
