/** A small shop with Northwind's tables and columns, for the demo, the manual and the tests. */
@NullMarked
package dev.linnet.sample;

import org.jspecify.annotations.NullMarked;
