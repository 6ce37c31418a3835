package dev.linnet.test.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;

/** Source that is compiled while a test runs, and loaded in front of the test's own classes. */
public record Compiled(Path classes) {
  public static final String CLASS_PATH = System.getProperty("java.class.path");

  public static Compiled javac(Path folder, Path source, String... options) {
    var arguments =
        new ArrayList<>(
            List.of(
                "-nowarn",
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                CLASS_PATH,
                "-d",
                folder.toString(),
                source.toString()));
    arguments.addAll(List.of(options));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
    return new Compiled(folder);
  }

  public static Compiled ecj(Path folder, Path source, String level) {
    String[] arguments = {
      "-nowarn",
      "-proc:none",
      "-encoding",
      "UTF-8",
      "-source",
      level,
      "-target",
      level,
      "-cp",
      CLASS_PATH,
      "-d",
      folder.toString(),
      source.toString()
    };
    var errors = new StringWriter();
    assertThat(
            BatchCompiler.compile(
                arguments, new PrintWriter(errors), new PrintWriter(errors), null))
        .as("%s", errors)
        .isTrue();
    return new Compiled(folder);
  }

  /** Changes each class file. */
  public Compiled rewrite(UnaryOperator<byte[]> change) throws IOException {
    try (Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(f -> f.toString().endsWith(".class")).toList())
        Files.write(file, change.apply(Files.readAllBytes(file)));
    }
    return this;
  }

  public <T> T create(String name, Class<T> type) throws ReflectiveOperationException {
    return create(name, type, UnaryOperator.identity());
  }

  /**
   * Creates an object in a new loader, which serves each class file as a resource after this
   * change.
   */
  public <T> T create(String name, Class<T> type, UnaryOperator<byte[]> served)
      throws ReflectiveOperationException {
    var loader =
        new ClassLoader(Compiled.class.getClassLoader()) {
          @Override
          protected Class<?> loadClass(String className, boolean resolve)
              throws ClassNotFoundException {
            byte[] bytes = read(className.replace('.', '/') + ".class");
            Class<?> loaded = findLoadedClass(className);
            return loaded != null
                ? loaded
                : bytes == null
                    ? super.loadClass(className, resolve)
                    : defineClass(className, bytes, 0, bytes.length);
          }

          @Override
          public InputStream getResourceAsStream(String resource) {
            byte[] bytes = read(resource);
            return bytes == null
                ? super.getResourceAsStream(resource)
                : new java.io.ByteArrayInputStream(served.apply(bytes));
          }
        };
    loader.setDefaultAssertionStatus(true);
    return type.cast(loader.loadClass(name).getConstructor().newInstance());
  }

  private byte[] read(String resource) {
    try {
      return Files.exists(classes.resolve(resource))
          ? Files.readAllBytes(classes.resolve(resource))
          : null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
