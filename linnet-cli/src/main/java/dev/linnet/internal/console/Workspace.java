package dev.linnet.internal.console;

import static java.util.stream.Collectors.joining;

import dev.linnet.DataContext;
import dev.linnet.LinnetException;
import dev.linnet.internal.generator.dbml.XmlWriter;
import dev.linnet.internal.generator.model.ModelReader;
import dev.linnet.internal.generator.model.Style;
import dev.linnet.internal.generator.source.Sources;
import dev.linnet.internal.model.Element;
import java.io.Closeable;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** A database's classes, and the compiling of snippets against them. */
final class Workspace implements Closeable {

  // The classes' own names win over these, as they are in the snippet's package.
  private static final String HEAD =
      "package model; import dev.linnet.*; import java.math.*; import java.time.*; import java.time.temporal.*; import java.util.*; import java.util.stream.*; "
          + "public class Snippet$ { %s public static java.lang.Object run(%s db) throws java.lang.Exception { ";
  private static final String RESULT = "if (true) return ";

  final Class<? extends DataContext> context;
  private final Cache cache;
  private final Path classes;
  private final URLClassLoader loader;
  private final Map<String, String> types = new LinkedHashMap<>();

  Workspace(Element dbml, Cache cache) throws IOException {
    this.cache = cache;
    // The database's name is in none of the classes.
    this.classes =
        cache.classes(
            XmlWriter.print(dbml.set("Name", ""), ""),
            folder -> {
              var errors =
                  Javac.compile(
                      Sources.of(
                          ModelReader.read(
                              dbml, new Style("model", "Db", Map.of(), true), warning -> {}),
                          name -> ""),
                      folder);
              if (!errors.isEmpty()) throw new IllegalStateException(errors.get(0).toString());
            });
    this.loader =
        new URLClassLoader(new URL[] {classes.toUri().toURL()}, Workspace.class.getClassLoader());
    try {
      this.context = loader.loadClass("model.Db").asSubclass(DataContext.class);
    } catch (ClassNotFoundException e) {
      throw new LinnetException("The console's cache is damaged. Delete " + classes + ".", e);
    }
  }

  /** Compiles a snippet, whose types later ones can use. The method takes a context. */
  Method compile(Snippet snippet) throws IOException, ReflectiveOperationException {
    String known =
        types.entrySet().stream()
            .filter(type -> !snippet.types().containsKey(type.getKey()))
            .map(Map.Entry::getValue)
            .collect(joining(" "));
    String head = HEAD.formatted(known, context.getSimpleName());
    Path folder =
        cache.classes(
            classes + head + snippet.text(),
            into -> {
              var errors = attempt(head, snippet, snippet.result(), into);
              // What looked like an expression may be a call that returns nothing.
              boolean nothing =
                  errors.stream()
                      .anyMatch(
                          error ->
                              error
                                  .getMessage(Locale.ENGLISH)
                                  .contains("void cannot be converted"));
              if (nothing) errors = attempt(head, snippet, -1, into);
              if (!errors.isEmpty())
                throw new LinnetException(
                    describe(
                        errors.get(0), head.length(), snippet, nothing ? -1 : snippet.result()));
            });
    types.putAll(snippet.types());
    return new URLClassLoader(new URL[] {folder.toUri().toURL()}, loader)
        .loadClass("model.Snippet$")
        .getMethod("run", context);
  }

  /** All that is added before the user's text is on its first line, so lines keep their numbers. */
  private List<Diagnostic<? extends JavaFileObject>> attempt(
      String head, Snippet snippet, int result, Path into) throws IOException {
    String body =
        result < 0
            ? snippet.text()
            : snippet.text().substring(0, result) + RESULT + snippet.text().substring(result);
    return Javac.compile(
        Map.of("model.Snippet$", head + "if (true) { " + body + "\n; } return void.class; } }"),
        into,
        classes);
  }

  private static String describe(Diagnostic<?> error, int head, Snippet snippet, int result) {
    int at = (int) error.getPosition() - head - "if (true) { ".length();
    String text = snippet.text();
    at =
        Math.max(
            0,
            Math.min(
                text.stripTrailing().length(),
                result >= 0 && at > result ? Math.max(result, at - RESULT.length()) : at));
    int start = text.lastIndexOf('\n', at - 1) + 1;
    String line = text.substring(start).lines().findFirst().orElse("");
    String message =
        error
            .getMessage(Locale.ENGLISH)
            .replaceAll("\\n *location: class model.Snippet\\$", "")
            .replaceAll("\\b(model|java\\.lang|dev\\.linnet)\\.", "");
    return "line %d, column %d: %s\n%s\n%s^"
        .formatted(
            text.substring(0, start).lines().count() + 1,
            at - start + 1,
            message,
            line,
            text.substring(start, at).replaceAll("[^\\t]", " "));
  }

  @Override
  public void close() throws IOException {
    loader.close();
  }
}
