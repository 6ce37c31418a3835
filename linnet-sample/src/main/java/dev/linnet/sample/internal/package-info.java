/** What {@code linnet demo} shows. */
@NullMarked
package dev.linnet.sample.internal;

import org.jspecify.annotations.NullMarked;
