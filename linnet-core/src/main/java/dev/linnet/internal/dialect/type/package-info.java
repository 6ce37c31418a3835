/** The column types that most databases have, and what the handlers of others are built from. */
@NullMarked
package dev.linnet.internal.dialect.type;

import org.jspecify.annotations.NullMarked;
