package dev.linnet.cli;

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
    subcommands = {Generate.class, Extract.class, Demo.class})
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    // Each failure is reported once, here; this driver would log it too.
System.setProperty("mariadb.logging.disable", "true");
System.exit(command().execute(arguments));
  }

  static CommandLine command() {
    return new CommandLine(new Main()).setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true).setExecutionExceptionHandler((failure, command, parsed) -> {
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
