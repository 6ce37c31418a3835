package dev.linnet.internal.jdbc;

import dev.linnet.DatabaseException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Opens connections by URL, and keeps one open to an embedded database so that it stays alive. */
public final class UrlConnector implements Connector {
  private static final Pattern PASSWORD =
      Pattern.compile("(?i)(?:password|pwd)\\w*=(\\{[^}]*}|[^&;]+)|//[^/@:]*:([^/@]+)@");

  private final String url;
  private @Nullable Connection keeper;

  public UrlConnector(String given) {
    // These URLs would give each connection an empty database of its own.
    if (given.matches("jdbc:sqlite:(:memory:|file::memory:)?(\\?.*)?")) {
      url =
          "jdbc:sqlite:file:/"
              + UUID.randomUUID()
              + "?vfs=memdb"
              + (given.contains("?") ? "&" + given.substring(given.indexOf('?') + 1) : "");
    } else {
      url =
          given.matches("jdbc:h2:mem:(;.*)?")
              ? given.replaceFirst("mem:", "mem:" + UUID.randomUUID())
              : given;
    }
  }

  /** Returns the URL, which may hold a password. */
  public String url() {
    return url;
  }

  @Override
  public Connection open() throws SQLException {
    if (url.startsWith("jdbc:h2:") || (url.startsWith("jdbc:sqlite:") && url.contains("mem")))
      keep();
    Connection connection = connect();
    // A context keeps this connection, so its first read would start a snapshot that never ends.
    try {
      connection.setAutoCommit(true);
    } catch (SQLException e) {
      connection.close();
      throw e;
    }
    return connection;
  }

  @Override
  public boolean isPooled() {
    return false;
  }

  @Override
  public synchronized void close() throws SQLException {
    try (Connection unused = keeper) {
      keeper = null;
    } catch (SQLException e) {
      if (Failures.reason(e) != DatabaseException.Reason.CONNECTION_LOST) throw e;
    }
  }

  private synchronized void keep() throws SQLException {
    if (keeper == null) keeper = connect();
  }

  private Connection connect() throws SQLException {
    try {
      return DriverManager.getConnection(url);
    } catch (SQLException e) {
      if (String.valueOf(e.getMessage()).startsWith("No suitable driver")) {
        throw new SQLException(
            "No JDBC driver takes a URL that starts with \""
                + url.replaceFirst("(?s)^(\\w*:?\\w*).*", "$1")
                + "\". Check the URL, and put your database's driver on the class path.");
      }
      // Drivers quote the URL, in causes too.
      if (!PASSWORD.matcher(url).find()) throw e;
      throw new SQLException(
          withoutPasswords(url, String.valueOf(e.getMessage())), e.getSQLState(), e.getErrorCode());
    }
  }

  /** Returns a message without the passwords that a URL holds. */
  public static String withoutPasswords(String url, String message) {
    String text = message;
    for (Matcher secrets = PASSWORD.matcher(url); secrets.find(); )
      text = text.replace(secrets.group(secrets.group(1) != null ? 1 : 2), "***");
    return text;
  }
}
