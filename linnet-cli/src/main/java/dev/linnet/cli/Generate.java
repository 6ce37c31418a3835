package dev.linnet.cli;

import dev.linnet.internal.generator.dbml.Dbml;
import dev.linnet.internal.generator.model.Style;
import dev.linnet.internal.model.Element;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes entity classes. */
@Command(
    name = "generate",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Writes entity classes and a context, from a DBML file or from a database.")
final class Generate extends Generating {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE.dbml",
      description = "The DBML file, unless --url is given.")
  @Nullable Path file;

  @Option(
      names = "--package",
      paramLabel = "NAME",
      description = "The classes' package; by default the file's namespaces.")
  @Nullable String packageName;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The root of the sources, such as src/main/java.")
  Path folder = Path.of("");

  @Option(
      names = "--context",
      paramLabel = "NAME",
      description = "The context's class; by default the database's name.")
  @Nullable String context;

  @Option(
      names = "--map",
      paramLabel = "FILE",
      description = "Write the mapping to this file, and no annotations.")
  @Nullable Path map;

  @Option(
      names = "--type",
      paramLabel = "NAME=CLASS",
      description =
          "The Java class for a .NET type in the file; in edition 2 also for a table.column or a database's type.")
  Map<String, String> types = new LinkedHashMap<>();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The file's encoding, if it declares a wrong one.")
  @Nullable Charset encoding;

  @Option(
      names = "--force",
      description = "Overwrite generated files that were edited outside their marked place.")
  boolean force;

  @Mixin final Connecting connecting = new Connecting();
  @Mixin final Selecting selecting = new Selecting();

  @Override
  public Integer call() {
    if ((file == null) == (connecting.url == null))
      throw misuse("Name either a DBML file or --url.");
    if (file == null && packageName == null)
      throw misuse("With --url, name the classes' --package.");
    for (String option :
        List.of("--schema", "--include", "--exclude", "--pluralize", "--version-columns")) {
      if (file != null && wasGiven(option))
        err().println("warning: " + option + " is for reading a database. The file decides here.");
    }
    Element dbml =
        file != null
            ? Dbml.read(file, encoding, generator().warn())
            : generator().describe(connecting.login(), selecting.selection());
    int classes =
        generator()
            .generate(
                dbml, new Style(packageName, context, types, map == null), folder, map, force);
    out()
        .println(
            "Generated "
                + classes
                + (classes == 1 ? " class in " : " classes in ")
                + folder
                + (map == null ? "" : ", and " + map)
                + ".");
    return 0;
  }
}
