/**
 * Ties the stages together: {@code Engine} is what a Database shares, and {@code Session} what a
 * context has.
 */
@NullMarked
package dev.linnet.internal.session;

import org.jspecify.annotations.NullMarked;
