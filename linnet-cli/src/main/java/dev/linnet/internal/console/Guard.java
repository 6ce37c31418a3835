package dev.linnet.internal.console;

import dev.linnet.LinnetException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.util.regex.Pattern;

/**
 * Keeps raw SQL from committing by itself, so that the console's rollback undoes it. It guards
 * against mistakes only.
 */
final class Guard {
  private static final Pattern QUOTED =
      Pattern.compile("(?s)'[^']*'|\"[^\"]*\"|`[^`]*`|--[^\\n]*|/\\*.*?\\*/");
  // What follows a semicolon may be a COMMIT, and on H2 and MariaDB a change to the schema commits.
  private static final Pattern COMMITS =
      Pattern.compile(
          "(?is).*;\\s*\\S.*|\\s*(COMMIT|SET|CREATE|ALTER|DROP|TRUNCATE|RENAME|GRANT|REVOKE)\\b.*");

  private Guard() {}

  static Connection over(Connection connection) {
    return (Connection)
        Proxy.newProxyInstance(
            Guard.class.getClassLoader(),
            new Class<?>[] {Connection.class},
            (proxy, method, arguments) -> {
              if (method.getName().equals("prepareStatement")
                  && COMMITS
                      .matcher(QUOTED.matcher((String) arguments[0]).replaceAll(" "))
                      .matches()) {
                throw new LinnetException(
                    "This SQL could commit. Nothing is written unless you pass --write.");
              }
              try {
                return method.invoke(connection, arguments);
              } catch (InvocationTargetException e) {
                throw e.getTargetException();
              }
            });
  }
}
