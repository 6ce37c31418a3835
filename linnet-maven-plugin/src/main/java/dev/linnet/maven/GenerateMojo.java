package dev.linnet.maven;

import static java.util.Objects.requireNonNull;

import dev.linnet.LinnetException;
import dev.linnet.internal.generator.Generator;
import dev.linnet.internal.generator.catalog.Login;
import dev.linnet.internal.generator.catalog.Selection;
import dev.linnet.internal.generator.dbml.Dbml;
import dev.linnet.internal.generator.dbml.Edition;
import dev.linnet.internal.generator.model.Style;
import dev.linnet.internal.model.Element;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/**
 * Writes entity classes and a context from a DBML file or a database, and adds them to the
 * project's sources.
 */
@Mojo(
    name = "generate",
    defaultPhase = LifecyclePhase.GENERATE_SOURCES,
    requiresDependencyResolution = ResolutionScope.RUNTIME,
    threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters
public final class GenerateMojo extends AbstractMojo {
  /** The DBML file, unless a URL is given. */
  @Parameter(property = "linnet.dbml")
  @Nullable File dbml;

  /**
   * The database's JDBC URL. Its driver is found among the project's dependencies or the plug-in's.
   */
  @Parameter(property = "linnet.url")
  @Nullable String url;

  /** The user, if the URL has none. The password comes from the variable LINNET_PASSWORD. */
  @Parameter(property = "linnet.user")
  @Nullable String user;

  /** The limit for the login and for each statement, in seconds; 0 is none. */
  @Parameter(defaultValue = "30")
  int timeout;

  /** The rules for names and types; 2 is best for new code. By default the file's, or 1. */
  @Parameter @Nullable Integer edition;

  /** The classes' package; by default the file's namespaces. */
  @Parameter @Nullable String packageName;

  /** The context's class; by default the database's name. */
  @Parameter @Nullable String context;

  /**
   * The root of the generated sources. To keep code of your own in them, choose a folder under src.
   */
  @Parameter(defaultValue = "${project.build.directory}/generated-sources/linnet")
  File outputDirectory;

  /** A file to write the mapping to, in place of annotations. */
  @Parameter @Nullable File map;

  /**
   * The Java class for each .NET type of your own in the file; in edition 2 also for a table.column
   * or a database's type.
   */
  @Parameter Map<String, String> types = Map.of();

  /** The file's encoding, if it declares a wrong one. */
  @Parameter @Nullable String encoding;

  /** The schemas to read. */
  @Parameter List<String> schemas = List.of();

  /** Patterns for the only tables and routines to take. */
  @Parameter List<String> includes = List.of();

  /** Patterns for those to leave out. */
  @Parameter List<String> excludes = List.of();

  /** Whether to take views. */
  @Parameter boolean views;

  /** Whether to take functions. */
  @Parameter boolean functions;

  /** Whether to take procedures. */
  @Parameter boolean procedures;

  /** Whether to make the names of classes singular, and those of tables and sets plural. */
  @Parameter boolean pluralize;

  /** Patterns for the whole-number columns that are rows' versions. */
  @Parameter(defaultValue = Selection.VERSIONS)
  List<String> versionColumns;

  /** Whether to overwrite generated files that were edited outside their marked place. */
  @Parameter(property = "linnet.force")
  boolean force;

  /** Whether to generate nothing, and use the classes that are there. */
  @Parameter(property = "linnet.generate.skip")
  boolean skip;

  @Parameter(defaultValue = "${project}", readonly = true)
  MavenProject project;

  @Override
  public void execute() throws MojoFailureException {
    project.addCompileSourceRoot(outputDirectory.getPath());
    if (skip) return;
    if ((dbml == null) == (url == null))
      throw new MojoFailureException("Configure either dbml or url.");
    Consumer<String> warn = message -> getLog().warn(reworded(message));
    try {
      var generator =
          new Generator(
              warn,
              line -> getLog().info(reworded(line)),
              edition == null ? null : Edition.of(edition));
      Element described =
          dbml != null
              ? Dbml.read(dbml.toPath(), encoding == null ? null : Charset.forName(encoding), warn)
              : generator.describe(login(), selection());
      int classes =
          generator.generate(
              described,
              new Style(packageName, context, types, map == null),
              outputDirectory.toPath(),
              map == null ? null : map.toPath(),
              force);
      getLog().info("Generated " + classes + " classes in " + outputDirectory);
    } catch (LinnetException | IllegalArgumentException e) {
      throw new MojoFailureException(reworded(String.valueOf(e.getMessage())), e);
    }
  }

  /** The generator's advice names the command's options. */
  private static String reworded(String message) {
    return message
        .replaceAll("(?<!extract )--edition (\\d)", "<edition>$1</edition>")
        .replace("--force", "-Dlinnet.force")
        .replace("--package", "packageName")
        .replace("--type", "types")
        .replace("--encoding", "encoding");
  }

  private Login login() {
    List<Path> jars =
        project.getArtifacts().stream()
            .map(artifact -> artifact.getFile())
            .filter(file -> file != null && file.exists())
            .map(File::toPath)
            .toList();
    return new Login(
        requireNonNull(url),
        user,
        System.getenv("LINNET_PASSWORD"),
        jars,
        Duration.ofSeconds(timeout));
  }

  private Selection selection() {
    return new Selection(
        schemas,
        includes,
        excludes,
        views,
        functions,
        procedures,
        pluralize,
        versionColumns.stream().filter(Objects::nonNull).toList());
  }
}
