package dev.linnet.cli;

import dev.linnet.internal.generator.catalog.Selection;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that say what to take from a catalog. */
final class Selecting {
  @Option(
      names = "--schema",
      split = ",",
      paramLabel = "NAME",
      description =
          "The schemas to read; by default all but the system's, or on MariaDB the URL's.")
  List<String> schemas = new ArrayList<>();

  @Option(
      names = "--include",
      split = ",",
      paramLabel = "PATTERN",
      description = "Take only these tables and routines; * is any text and ? any character.")
  List<String> includes = new ArrayList<>();

  @Option(
      names = "--exclude",
      split = ",",
      paramLabel = "PATTERN",
      description = "Leave these out.")
  List<String> excludes = new ArrayList<>();

  @Option(names = "--views", description = "Take views too.")
  boolean views;

  @Option(names = "--functions", description = "Take functions too.")
  boolean functions;

  @Option(names = "--procedures", description = "Take procedures too.")
  boolean procedures;

  @Option(
      names = "--pluralize",
      description =
          "Make the names of classes singular, and those of tables and sets plural, in English.")
  boolean pluralize;

  @Option(
      names = "--version-columns",
      paramLabel = "PATTERNS",
      description = "The whole-number columns that are rows' versions. Default: ${DEFAULT-VALUE}.")
  String versions = Selection.VERSIONS;

  Selection selection() {
    return new Selection(
        schemas,
        includes,
        excludes,
        views,
        functions,
        procedures,
        pluralize,
        List.of(versions.split(",", -1)));
  }
}
