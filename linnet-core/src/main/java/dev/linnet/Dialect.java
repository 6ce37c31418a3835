package dev.linnet;

/** The databases that Linnet writes SQL for. */
public enum Dialect {
  /** H2 2.x. */
  H2,
  /** SQLite, through the xerial driver. */
  SQLITE,
  /** PostgreSQL. */
  POSTGRESQL,
  /** MariaDB. */
  MARIADB
}
