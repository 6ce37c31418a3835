package dev.linnet.internal.generator.catalog;

import dev.linnet.LinnetException;
import dev.linnet.internal.jdbc.UrlConnector;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/**
 * How to reach a database.
 *
 * @param drivers jars to look for a driver in, beside those at hand
 * @param timeout for the login and for each query; zero is no limit
 */
public record Login(
    String url,
    @Nullable String user,
    @Nullable String password,
    List<Path> drivers,
    Duration timeout) {
  /** Connects. A database in a file must exist, or a mistyped path would make an empty one. */
  public Connection open() {
    var options = new Properties();
    if (user != null) options.setProperty("user", user);
    if (password != null) options.setProperty("password", password);
    if (url.matches("jdbc:h2:(?!mem:).*") && !url.matches("(?i).*;(IFEXISTS|INIT)=.*"))
      options.setProperty("IFEXISTS", "TRUE");
    if (url.matches("jdbc:sqlite:(?!.*memory).+")) options.setProperty("open_mode", "66");
    try {
      DriverManager.setLoginTimeout((int) timeout.toSeconds());
      for (Driver driver : ServiceLoader.load(Driver.class, loader())) {
        Connection connection = driver.acceptsURL(url) ? driver.connect(url, options) : null;
        if (connection != null) return connection;
      }
    } catch (SQLException | RuntimeException e) {
      throw new LinnetException(
          "The database cannot be opened: "
              + hidden(e)
              + "\nCheck the URL, the user and the password.");
    }
    throw new LinnetException(
        url.startsWith("jdbc:")
            ? "No driver takes a URL that starts with jdbc:"
                + url.split(":", -1)[1]
                + ". Check it, or add the driver's jar."
            : "A JDBC URL starts with jdbc:, as in jdbc:postgresql://localhost/shop.");
  }

  /** Returns a driver's message without any password. */
  public String hidden(Exception e) {
    String message = UrlConnector.withoutPasswords(url, String.valueOf(e.getMessage()));
    return password == null || password.isEmpty() ? message : message.replace(password, "***");
  }

  @Override
  public String toString() {
    return UrlConnector.withoutPasswords(url, url);
  }

  private ClassLoader loader() {
    var jars = new ArrayList<URL>();
    for (Path jar : drivers) {
      try {
        jars.add(jar.toRealPath().toUri().toURL());
      } catch (IOException e) {
        throw new LinnetException("There is no driver at " + jar + ".", e);
      }
    }
    return jars.isEmpty()
        ? Login.class.getClassLoader()
        : new URLClassLoader(jars.toArray(URL[]::new), Login.class.getClassLoader());
  }
}
