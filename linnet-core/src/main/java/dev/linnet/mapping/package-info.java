/** How classes map to tables. */
@NullMarked
package dev.linnet.mapping;

import org.jspecify.annotations.NullMarked;
