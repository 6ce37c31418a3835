/** What all queries share, whoever runs them: the chain of operators, and composed conditions. */
@NullMarked
package dev.linnet.internal.query;

import org.jspecify.annotations.NullMarked;
