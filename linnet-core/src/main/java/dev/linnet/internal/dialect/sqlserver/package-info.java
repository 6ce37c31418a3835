/** The dialect of SQL Server. */
@NullMarked
package dev.linnet.internal.dialect.sqlserver;

import org.jspecify.annotations.NullMarked;
