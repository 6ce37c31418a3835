/** The dialect of MariaDB and MySQL. */
@NullMarked
package dev.linnet.internal.dialect.mariadb;

import org.jspecify.annotations.NullMarked;
