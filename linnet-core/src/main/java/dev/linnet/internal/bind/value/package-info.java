/** Single values: operators, comparisons, choices and functions. */
@NullMarked
package dev.linnet.internal.bind.value;

import org.jspecify.annotations.NullMarked;
