package dev.linnet.cli;

import dev.linnet.LinnetException;
import dev.linnet.internal.generator.Generator;
import dev.linnet.internal.generator.dbml.Edition;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that runs the generator. */
abstract class Generating extends Task {
  @Option(
      names = "--edition",
      paramLabel = "NUMBER",
      description =
          "2 is best for new code: enums, lists, Javadoc and better names. By default a DBML file's, or 1.")
  @Nullable Integer edition;

  final @Nullable Edition edition() {
    try {
      return edition == null ? null : Edition.of(edition);
    } catch (LinnetException e) {
      throw misuse(String.valueOf(e.getMessage()));
    }
  }

  final Generator generator() {
    return new Generator(
        warning -> err().println("warning: " + warning), err()::println, edition());
  }
}
