/**
 * The build-time check. It follows each query through the bytecode that builds it, and hands it to
 * the runtime's own binder with guesses in place of the program's values. None of it is API.
 */
@NullMarked
package dev.linnet.internal.check;

import org.jspecify.annotations.NullMarked;
