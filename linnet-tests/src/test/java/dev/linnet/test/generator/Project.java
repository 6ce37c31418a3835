package dev.linnet.test.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linnet.Database;
import dev.linnet.cli.Cli;
import dev.linnet.test.support.Compiled;
import dev.linnet.test.support.Jvm;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/**
 * A user's folder: classes are generated into it, compiled with every warning as an error, and
 * used.
 */
public record Project(Path folder) {
  Path sources() {
    return folder.resolve("src");
  }

  Path file(String name) {
    return sources().resolve("p/" + name + ".java");
  }

  String text(String name) throws IOException {
    return Files.readString(file(name));
  }

  Cli tryGenerate(Object... arguments) {
    return Cli.run(
        Stream.concat(
                Stream.of("generate", "--package", "p", "--context", "Db", "--out", sources()),
                Stream.of(arguments))
            .toArray());
  }

  /** Returns the warnings. */
  public String generate(Object... arguments) {
    Cli result = tryGenerate(arguments);
    assertThat(result.code()).as(result.err()).isZero();
    return result.err().replaceFirst("(?m)^hint: .*\\R", "");
  }

  Path dbml(String body) throws IOException {
    return Files.writeString(
        Files.createDirectories(folder).resolve("shop.dbml"),
        "<Database Name='Shop' xmlns='http://schemas.microsoft.com/linqtosql/dbml/2007'>\n"
            + body
            + "</Database>\n");
  }

  /** Returns the text of each generated file by its name. */
  Map<String, String> texts() throws IOException {
    var texts = new TreeMap<String, String>();
    try (Stream<Path> files = Files.exists(sources()) ? Files.walk(sources()) : Stream.empty()) {
      for (Path file : files.filter(Files::isRegularFile).toList())
        texts.put(sources().relativize(file).toString(), Files.readString(file));
    }
    return texts;
  }

  /**
   * Compiles the sources and a method with this body, which has {@code database} and {@code db} in
   * scope.
   */
  public Function<Database, Object> compile(String body) throws Exception {
    Path user =
        Files.writeString(
            folder.resolve("UserCode.java"),
            """
        package p;
        public final class UserCode implements java.util.function.Function<dev.linnet.Database, java.lang.Object> {
          @java.lang.SuppressWarnings("try")
          public java.lang.Object apply(dev.linnet.Database database) { try (var db = new Db(database)) { %s } }
        }
        """
                .formatted(body));
    Path classes = Files.createTempDirectory(folder, "classes");
    var arguments =
        new ArrayList<>(
            List.of(
                "-Xlint:all",
                "-Werror",
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                Jvm.jar("linnet-core") + File.pathSeparator + Jvm.jar("jspecify"),
                "-d",
                classes.toString(),
                user.toString()));
    texts().keySet().forEach(name -> arguments.add(sources().resolve(name).toString()));
    var errors = new ByteArrayOutputStream();
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, errors, arguments.toArray(String[]::new)))
        .as("%s", errors)
        .isZero();
    @SuppressWarnings("unchecked")
    Function<Database, Object> code = new Compiled(classes).create("p.UserCode", Function.class);
    return code;
  }
}
