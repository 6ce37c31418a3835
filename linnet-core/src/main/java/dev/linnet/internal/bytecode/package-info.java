/**
 * Reads compiled methods back into expression trees. This is the only package that knows ASM.
 * {@code Decompiler} runs a method's instructions on symbols, and {@code Flow} joins its branches
 * back into the conditions that the source had.
 */
@NullMarked
package dev.linnet.internal.bytecode;

import org.jspecify.annotations.NullMarked;
