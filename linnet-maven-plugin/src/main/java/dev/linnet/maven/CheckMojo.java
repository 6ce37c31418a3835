package dev.linnet.maven;

import dev.linnet.Dialect;
import dev.linnet.LinnetException;
import dev.linnet.internal.check.Checker;
import dev.linnet.internal.check.Report;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/**
 * Fails the build if a query in the compiled classes cannot be translated. It runs none of their
 * code.
 */
@Mojo(
    name = "check",
    defaultPhase = LifecyclePhase.PROCESS_CLASSES,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters
public final class CheckMojo extends AbstractMojo {
  /** The classes to check. */
  @Parameter(defaultValue = "${project.build.outputDirectory}")
  File classesDirectory;

  /** The database whose limits count. */
  @Parameter(property = "linnet.dialect", defaultValue = "POSTGRESQL")
  Dialect dialect;

  /** The mapping file, if the classes have no annotations. */
  @Parameter @Nullable File map;

  /** Whether to check nothing. */
  @Parameter(property = "linnet.check.skip")
  boolean skip;

  @Parameter(defaultValue = "${project}", readonly = true)
  MavenProject project;

  @Override
  public void execute() throws MojoFailureException {
    if (skip || !classesDirectory.exists()) return;
    List<Path> libraries =
        project.getArtifacts().stream()
            .map(artifact -> artifact.getFile())
            .filter(file -> file != null && file.exists())
            .map(File::toPath)
            .toList();
    try {
      Report report =
          Checker.check(
              classesDirectory.toPath(), libraries, dialect, map == null ? null : map.toPath());
      report.refusals().forEach(refusal -> getLog().error(refusal.message()));
      report.undecided().forEach(getLog()::debug);
      if (!report.refusals().isEmpty()) throw new MojoFailureException(report.summary());
      getLog().info(report.summary());
    } catch (LinnetException e) {
      throw new MojoFailureException(e.getMessage(), e);
    }
  }
}
