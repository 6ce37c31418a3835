/** The Maven goals. Their parameters are the API; these classes are not. */
@NullMarked
package dev.linnet.maven;

import org.jspecify.annotations.NullMarked;
