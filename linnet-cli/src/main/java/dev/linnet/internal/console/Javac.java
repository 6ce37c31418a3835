package dev.linnet.internal.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.linnet.LinnetException;
import dev.linnet.Query;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** The JDK's compiler, on sources in memory. */
final class Javac {
  private Javac() {}

  /**
   * Compiles classes, by their full names, against Linnet and these folders, and returns the
   * errors.
   */
  static List<Diagnostic<? extends JavaFileObject>> compile(
      Map<String, String> sources, Path into, Path... beside) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null)
      throw new LinnetException(
          "The console compiles Java, so it needs a JDK. Point JAVA_HOME at one.");
    var diagnostics = new DiagnosticCollector<JavaFileObject>();
    List<JavaFileObject> files =
        sources.entrySet().stream()
            .<JavaFileObject>map(
                source ->
                    new SimpleJavaFileObject(
                        Path.of(source.getKey().replace('.', '/') + ".java").toUri(),
                        JavaFileObject.Kind.SOURCE) {
                      @Override
                      public String getCharContent(boolean lenient) {
                        return source.getValue();
                      }
                    })
            .toList();
    String path =
        Stream.concat(
                Stream.of(beside).map(Path::toString),
                Stream.of(home(Query.class), home(Nullable.class)).map(Path::toString))
            .distinct()
            .collect(joining(File.pathSeparator));
    try (StandardJavaFileManager manager =
        compiler.getStandardFileManager(null, Locale.ENGLISH, UTF_8)) {
      compiler
          .getTask(
              new StringWriter(),
              manager,
              diagnostics,
              List.of("-g", "-proc:none", "-nowarn", "-cp", path, "-d", into.toString()),
              null,
              files)
          .call();
    }
    return diagnostics.getDiagnostics().stream()
        .filter(found -> found.getKind() == Diagnostic.Kind.ERROR)
        .toList();
  }

  /** Returns the jar or the folder that a class came from. */
  static Path home(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }
}
