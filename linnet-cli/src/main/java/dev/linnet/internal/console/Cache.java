package dev.linnet.internal.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.linnet.internal.generator.Generator;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.stream.Stream;

/** Compiled classes, kept in the user's cache folder under a hash of what they were made from. */
record Cache(Path root) {
  private static final int KEPT = 100;

  /** Fills a new folder. */
  interface Build {
    void into(Path folder) throws IOException;
  }

  /** Where the user has no cache folder to write to, this run gets a temporary one. */
  static Cache open() throws IOException {
    String given = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
    Path root =
        (given.isEmpty() ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(given))
            .resolve("linnet");
    try {
      Files.createDirectories(root.resolve("classes"));
      if (root.getFileSystem().supportedFileAttributeViews().contains("posix"))
        Files.setPosixFilePermissions(root, PosixFilePermissions.fromString("rwx------"));
      return new Cache(root);
    } catch (IOException e) {
      return new Cache(
          Files.createDirectory(Files.createTempDirectory("linnet").resolve("classes"))
              .resolve(".."));
    }
  }

  /**
   * Returns the folder for a source. It appears whole or not at all, so that two consoles can run
   * at once.
   */
  Path classes(String source, Build build) throws IOException {
    Path folder =
        root.resolve("classes")
            .resolve(
                hash(
                    Runtime.version()
                        + " "
                        + Files.getLastModifiedTime(Javac.home(Generator.class))
                        + source));
    if (Files.isDirectory(folder))
      return Files.setLastModifiedTime(folder, FileTime.from(Instant.now()));
    Path draft = Files.createTempDirectory(folder.getParent(), "draft");
    try {
      build.into(draft);
      Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      if (!Files.isDirectory(folder)) throw e;
    } finally {
      delete(draft);
    }
    trim();
    return folder;
  }

  /**
   * Deletes those that were used least lately, unless a console that is still open may need them.
   */
  private void trim() throws IOException {
    try (Stream<Path> all = Files.list(root.resolve("classes"))) {
      long yesterday = Instant.now().minus(Duration.ofDays(1)).toEpochMilli();
      all.sorted(Comparator.comparingLong(folder -> -folder.toFile().lastModified()))
          .skip(KEPT)
          .filter(folder -> folder.toFile().lastModified() < yesterday)
          .forEach(Cache::delete);
    }
  }

  private static void delete(Path path) {
    Stream.of(requireNonNullElse(path.toFile().listFiles(), new File[0]))
        .forEach(file -> delete(file.toPath()));
    boolean unused = path.toFile().delete();
  }

  private static String hash(String text) {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)), 0, 16);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
