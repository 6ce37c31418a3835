/** What a mapping says about classes, before it meets a database. */
@NullMarked
package dev.linnet.internal.model;

import org.jspecify.annotations.NullMarked;
