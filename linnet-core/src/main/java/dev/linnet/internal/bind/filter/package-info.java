/** Operators on one sequence: filtering, projecting, sorting and paging. */
@NullMarked
package dev.linnet.internal.bind.filter;

import org.jspecify.annotations.NullMarked;
