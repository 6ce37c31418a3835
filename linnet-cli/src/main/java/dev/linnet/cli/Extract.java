package dev.linnet.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a DBML file. */
@Command(
    name = "extract",
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Describes a database in a DBML file. A file that exists keeps its renames and exclusions.")
final class Extract extends Generating {
  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE.dbml",
      description = "The file to write or to bring up to date.")
  Path file = Path.of("");

  @Option(
      names = "--context",
      paramLabel = "NAME",
      description = "The context's class; by default the database's name.")
  @Nullable String context;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The existing file's encoding, if it declares a wrong one.")
  @Nullable Charset encoding;

  @Mixin final Connecting connecting = new Connecting();
  @Mixin final Selecting selecting = new Selecting();

  @Override
  public Integer call() {
    if (connecting.url == null) throw misuse("Name the database with --url.");
    int tables =
        generator().extract(connecting.login(), selecting.selection(), context, file, encoding);
    out()
        .println("Described " + tables + (tables == 1 ? " table in " : " tables in ") + file + ".");
    return 0;
  }
}
