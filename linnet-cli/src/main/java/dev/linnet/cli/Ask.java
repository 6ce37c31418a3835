package dev.linnet.cli;

import dev.linnet.Database;
import dev.linnet.internal.console.Console;
import dev.linnet.internal.console.Format;
import dev.linnet.internal.console.Prompt;
import dev.linnet.internal.generator.catalog.Login;
import dev.linnet.internal.generator.catalog.Selection;
import dev.linnet.internal.generator.dbml.Edition;
import dev.linnet.sample.ShopData;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs Java against a database. */
@Command(
    name = "query",
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Runs a Java query against a database, or against the sample shop, and prints its result.")
final class Ask extends Generating {
  @Parameters(
      arity = "0..1",
      paramLabel = "JAVA",
      description =
          "An expression over db, perhaps after statements and records. Without it, a prompt.")
  @Nullable String java;

  @Option(names = "--sql", description = "Show the SQL too; with csv and json, on standard error.")
  boolean sql;

  @Option(names = "--format", paramLabel = "FORMAT", description = "table, csv or json.")
  Format format = Format.TABLE;

  @Option(names = "--write", description = "Allow writes.")
  boolean write;

  @Option(
      names = "--visualize",
      description = "Serve a page for the query, until it is closed there.")
  boolean visualize;

  @Option(
      names = "--schema",
      split = ",",
      paramLabel = "NAME",
      description = "The schemas to read.")
  List<String> schemas = new ArrayList<>();

  @Option(
      names = "--exclude",
      split = ",",
      paramLabel = "PATTERN",
      description = "Leave these tables, views and routines out.")
  List<String> excludes = new ArrayList<>();

  // Nobody reviews the console's classes, so a column named just "version" is taken for data.
  @Option(
      names = "--version-columns",
      paramLabel = "PATTERNS",
      description = "The whole-number columns that are rows' versions. Default: ${DEFAULT-VALUE}.")
  String versions = Selection.SURE_VERSIONS;

  @Mixin final Connecting connecting = new Connecting();

  @Override
  public Integer call() throws IOException, SQLException {
    if (connecting.url != null) return on(connecting.login());
    String url = "jdbc:h2:mem:shop" + System.nanoTime();
    try (Database sample = Database.of(url)) {
      ShopData.create(sample);
      return on(new Login(url, null, null, List.of(), Duration.ofSeconds(connecting.timeout)));
    }
  }

  private int on(Login login) throws IOException, SQLException {
    var selection =
        new Selection(
            schemas, List.of(), excludes, true, true, true, true, List.of(versions.split(",", -1)));
    try (var console =
        new Console(
            login,
            selection,
            Edition.choose(edition(), null),
            new Console.Options(format, sql, write, visualize),
            out(),
            err())) {
      // A script's output stays free of it.
      if (java == null && edition == null) err().println(Edition.HINT);
      return (java != null ? console.run(java) : Prompt.run(console)) ? 0 : 1;
    }
  }
}
