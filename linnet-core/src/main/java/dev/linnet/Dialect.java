package dev.linnet;

/** The databases that Linnet writes SQL for. */
public enum Dialect {
  /** H2 2.x. */
  H2,
  /** SQLite, through the xerial driver. */
  SQLITE,
  /** PostgreSQL. */
  POSTGRESQL,
  /** MariaDB 10.6 and later. */
  MARIADB,
  /** MySQL 8.0.31 and later. */
  MYSQL,
  /** SQL Server 2017 and later. */
  SQL_SERVER
}
