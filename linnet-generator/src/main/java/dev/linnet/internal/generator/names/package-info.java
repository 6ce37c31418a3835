/** Turns any name into a Java one, and any database or .NET type into a Java type. */
@NullMarked
package dev.linnet.internal.generator.names;

import org.jspecify.annotations.NullMarked;
