/** Connections, transactions and statements: all of JDBC's life cycle, and none of its SQL. */
@NullMarked
package dev.linnet.internal.jdbc;

import org.jspecify.annotations.NullMarked;
