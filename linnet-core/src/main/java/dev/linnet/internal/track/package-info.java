/**
 * What a context knows of its objects: one for each key, their original values, and the state of
 * their associations.
 */
@NullMarked
package dev.linnet.internal.track;

import org.jspecify.annotations.NullMarked;
