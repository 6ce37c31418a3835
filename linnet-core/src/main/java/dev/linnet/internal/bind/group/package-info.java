/** Groups, distinct rows and aggregates. */
@NullMarked
package dev.linnet.internal.bind.group;

import org.jspecify.annotations.NullMarked;
