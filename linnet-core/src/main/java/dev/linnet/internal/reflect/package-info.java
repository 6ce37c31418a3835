/** Small facts about classes and their members that every stage needs. */
@NullMarked
package dev.linnet.internal.reflect;

import org.jspecify.annotations.NullMarked;
