/**
 * What a DBML file means in Java: classes, members and their types, with every reference resolved.
 */
@NullMarked
package dev.linnet.internal.generator.model;

import org.jspecify.annotations.NullMarked;
