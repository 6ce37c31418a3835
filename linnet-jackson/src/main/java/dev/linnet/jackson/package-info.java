/** JSON columns and entity graphs, with Jackson 2 or 3. */
@NullMarked
package dev.linnet.jackson;

import org.jspecify.annotations.NullMarked;
