package dev.linnet.cli;

import dev.linnet.Dialect;
import dev.linnet.internal.check.Checker;
import dev.linnet.internal.check.Report;
import java.io.File;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Checks compiled queries. */
@Command(
    name = "check",
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Reports the queries in compiled classes that cannot be translated. It needs no database, and runs none of their code.")
final class Check extends Task {
  @Parameters(paramLabel = "CLASSES_DIR", description = "A folder of classes, or a jar.")
  Path classes = Path.of("");

  @Option(
      names = "--class-path",
      paramLabel = "PATH",
      description = "What else they need, such as entities from another module.")
  String libraries = "";

  @Option(
      names = "--dialect",
      paramLabel = "NAME",
      description = "Whose limits count: ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
  Dialect dialect = Dialect.POSTGRESQL;

  @Option(
      names = "--map",
      paramLabel = "FILE",
      description = "The mapping file, if the classes have no annotations.")
  @Nullable Path map;

  @Option(names = "--undecided", description = "List the lambdas that only a run can decide.")
  boolean undecided;

  @Override
  public Integer call() {
    Report report =
        Checker.check(
            classes,
            Stream.of(libraries.split(File.pathSeparator, -1))
                .filter(entry -> !entry.isEmpty())
                .map(Path::of)
                .toList(),
            dialect,
            map);
    report.refusals().stream().map(Report.Refusal::message).distinct().forEach(out()::println);
    if (undecided) report.undecided().forEach(place -> out().println(place + ": undecided"));
    if (!report.missing().isEmpty() && !report.undecided().isEmpty()) {
      err()
          .println(
              "warning: queries went unchecked for lack of classes, such as "
                  + report.missing().get(0)
                  + ". Name their folders and jars with --class-path.");
    }
    out().println(report.summary());
    return report.refusals().isEmpty() ? 0 : 1;
  }
}
