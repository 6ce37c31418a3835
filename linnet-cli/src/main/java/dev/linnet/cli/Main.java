package dev.linnet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linnet.LinnetException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. It exits with 0 for success, 1 for a failure, and 2 for wrong usage. */
@Command(
    name = "linnet",
    description = "LINQ to SQL for Java.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    subcommands = {Generate.class, Extract.class, Ask.class, Check.class, Demo.class})
public final class Main {
  private Main() {}

  @SuppressWarnings("SystemConsoleNull") // a console that is no terminal has a fitting encoding too
  public static void main(String[] arguments) {
    // Each failure is reported once, here; this driver would log it too.
    System.setProperty("mariadb.logging.disable", "true");
    // Data has any characters, whatever the locale says; a terminal that has an encoding keeps it.
    Charset encoding =
        System.console() != null && !System.console().charset().equals(StandardCharsets.US_ASCII)
            ? System.console().charset()
            : UTF_8;
    var out = new PrintWriter(System.out, false, encoding);
    int code =
        command()
            .setOut(out)
            .setErr(new PrintWriter(System.err, true, encoding))
            .execute(arguments);
    out.flush();
    System.exit(code);
  }

  static CommandLine command() {
    return new CommandLine(new Main())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              if (!(failure instanceof LinnetException)) throw failure;
              command.getErr().println("linnet: " + failure.getMessage());
              return 1;
            });
  }

  /** Reads the version from the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "linnet "
            + Objects.requireNonNullElse(
                Main.class.getPackage().getImplementationVersion(), "(not packaged)")
      };
    }
  }
}
