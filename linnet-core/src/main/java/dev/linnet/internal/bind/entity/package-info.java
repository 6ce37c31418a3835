/** What the mapping gives: members, includes, routines, look-ups and set-based writes. */
@NullMarked
package dev.linnet.internal.bind.entity;

import org.jspecify.annotations.NullMarked;
