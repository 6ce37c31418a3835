package dev.linnet.internal.generator;

import dev.linnet.LinnetException;
import dev.linnet.internal.generator.catalog.CatalogReader;
import dev.linnet.internal.generator.catalog.Extractor;
import dev.linnet.internal.generator.catalog.Found;
import dev.linnet.internal.generator.catalog.Login;
import dev.linnet.internal.generator.catalog.Selection;
import dev.linnet.internal.generator.dbml.Dbml;
import dev.linnet.internal.generator.dbml.Edition;
import dev.linnet.internal.generator.dbml.Merger;
import dev.linnet.internal.generator.dbml.Seen;
import dev.linnet.internal.generator.dbml.XmlWriter;
import dev.linnet.internal.generator.model.Model;
import dev.linnet.internal.generator.model.ModelReader;
import dev.linnet.internal.generator.model.Style;
import dev.linnet.internal.generator.source.MappingFile;
import dev.linnet.internal.generator.source.Output;
import dev.linnet.internal.generator.source.Sources;
import dev.linnet.internal.model.Element;
import dev.linnet.internal.model.XmlMappings;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The generator's steps. Each throws a {@link LinnetException} whose message is meant for the user.
 *
 * @param warn takes what the user should know
 * @param progress takes a line now and then while a large schema is worked on
 * @param edition the one that the user asked for, if any
 */
public record Generator(
    Consumer<String> warn, Consumer<String> progress, @Nullable Edition edition) {
  /** Returns a database's DBML. */
  public Element describe(Login login, Selection selection) {
    return Extractor.describe(
        read(login, selection, Edition.choose(edition, null)), selection, warn);
  }

  /** As {@link #describe(Login, Selection)}, on a connection that is left open. */
  public Element describe(Login login, Connection connection, Selection selection) {
    return Extractor.describe(
        read(login, connection, selection, Edition.choose(edition, null)), selection, warn);
  }

  /**
   * Writes a database's DBML, merging it into the file if that exists. Returns the number of tables
   * in it.
   */
  public int extract(
      Login login,
      Selection selection,
      @Nullable String context,
      Path file,
      @Nullable Charset encoding) {
    try {
      Element old =
          Files.exists(file) && Files.size(file) > 0 ? Dbml.read(file, encoding, warn) : null;
      Found found = read(login, selection, Edition.choose(edition, old));
      Element fresh = Extractor.describe(found, selection, warn);
      if (old != null
          && !old.all("Table").isEmpty()
          && old.all("Table").stream()
              .allMatch(table -> found.gone().test(XmlMappings.name(old, table.text("Name"))))) {
        throw new LinnetException(
            "The database has none of the tables in "
                + file
                + ", so the file is left as it is. Check the URL, or extract to a new file.");
      }
      Seen.record(fresh);
      if (old != null) Merger.merge(old, fresh, found.gone(), warn);
      Element result = old != null ? old : fresh;
      if (context != null) result.set("Class", context);
      Output.replace(file, XmlWriter.print(result, Dbml.NAMESPACE));
      hint(result);
      return result.all("Table").size();
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  /** Writes the classes, and the mapping file if one is named. Returns the number of classes. */
  public int generate(Element dbml, Style style, Path folder, @Nullable Path map, boolean force) {
    Edition chosen = Edition.choose(edition, dbml);
    if (chosen != Edition.of(dbml) && Seen.isIn(dbml))
      warn.accept(
          dbml.place()
              + ": this file was extracted by edition 1. For enums, lists and comments, run linnet extract --edition 2 over it.");
    chosen.mark(dbml);
    Model model = ModelReader.read(dbml, style, warn);
    if (model.tables().size() >= 100)
      progress.accept("Writing the classes of " + model.tables().size() + " tables...");
    Map<String, String> sources = Sources.of(model, name -> Output.ownCode(folder, name));
    var output = new Output(model.context().canonicalName(), force);
    try {
      for (var source : sources.entrySet())
        output.addClass(folder, source.getKey(), source.getValue());
      if (map != null) output.addMapping(map, MappingFile.print(model));
      output.write(warn);
    } catch (IOException e) {
      throw unwritable(e);
    }
    hint(dbml);
    return sources.size();
  }

  private void hint(Element dbml) {
    if (edition == null && Edition.of(dbml) == Edition.FIRST) progress.accept(Edition.HINT);
  }

  private Found read(Login login, Selection selection, Edition chosen) {
    try (Connection connection = login.open()) {
      return read(login, connection, selection, chosen);
    } catch (SQLException e) {
      throw new LinnetException("The connection cannot be closed: " + login.hidden(e));
    }
  }

  private Found read(Login login, Connection connection, Selection selection, Edition chosen) {
    try {
      return CatalogReader.read(connection, login.timeout(), selection, chosen, warn, progress);
    } catch (SQLException e) {
      throw new LinnetException("The catalog cannot be read: " + login.hidden(e));
    }
  }

  private static LinnetException unwritable(IOException e) {
    return new LinnetException(
        "The output cannot be written: "
            + e.getMessage()
            + " ("
            + e.getClass().getSimpleName()
            + "). Choose a place that you may write to.",
        e);
  }
}
