package dev.linnet.cli;

import static java.util.Objects.requireNonNull;

import dev.linnet.LinnetException;
import dev.linnet.internal.generator.catalog.Login;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that reach a database. */
final class Connecting {
  @Option(names = "--url", paramLabel = "JDBC_URL", description = "The database.")
  @Nullable String url;

  @Option(names = "--user", paramLabel = "NAME", description = "The user, if the URL has none.")
  @Nullable String user;

  @Option(
      names = "--password",
      arity = "0..1",
      interactive = true,
      paramLabel = "TEXT",
      description = "The password; asked for if no text follows. By default LINNET_PASSWORD.")
  @Nullable String password;

  @Option(names = "--driver", paramLabel = "JAR", description = "A JDBC driver to add.")
  List<Path> drivers = new ArrayList<>();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description =
          "The limit for the login and for each statement; 0 is none. Default: ${DEFAULT-VALUE}.")
  int timeout = 30;

  Login login() {
    if (timeout < 0) throw new LinnetException("A timeout cannot be negative; 0 is no limit.");
    return new Login(
        requireNonNull(url),
        user,
        password != null ? password : System.getenv("LINNET_PASSWORD"),
        drivers,
        Duration.ofSeconds(timeout));
  }
}
