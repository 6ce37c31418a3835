/**
 * All that differs between databases, and the only SQL text: capabilities, function templates, how
 * values are stored and exchanged, and the printer that turns a select into a command.
 */
@NullMarked
package dev.linnet.internal.dialect;

import org.jspecify.annotations.NullMarked;
