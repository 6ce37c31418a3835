/** Compiles a query into a plan, and finds that plan again for the next execution. */
@NullMarked
package dev.linnet.internal.plan;

import org.jspecify.annotations.NullMarked;
