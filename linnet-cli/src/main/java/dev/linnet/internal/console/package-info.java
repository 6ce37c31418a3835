/**
 * The query console: it generates and compiles a database's classes, compiles a snippet against
 * them, and prints what that gives.
 */
@NullMarked
package dev.linnet.internal.console;

import org.jspecify.annotations.NullMarked;
