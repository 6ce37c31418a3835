package dev.linnet.internal.generator.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linnet.internal.generator.dbml.Dbml;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Puts generated files on disk. It checks them all before it writes one, and leaves alone what is
 * not its own.
 */
public final class Output {
  private final String owner;
  private final boolean force;
  private final Map<Path, String> texts = new LinkedHashMap<>();
  // This context, and those that it replaces.
  private final Set<String> owners = new HashSet<>();
  private final List<String> faults = new ArrayList<>();

  /**
   * @param force whether to overwrite a generated file that was edited outside its marked place
   */
  public Output(String owner, boolean force) {
    this.owner = owner;
    this.force = force;
    owners.add(owner);
  }

  public void addClass(Path folder, String name, String text) throws IOException {
    Path file = file(folder, name);
    texts.put(file, Stamped.java(owner, text, earlier(file)));
  }

  /** Returns what the user has written in a class. Adding the class reports a file's faults. */
  public static String ownCode(Path folder, String name) {
    try {
      Stamped old = read(file(folder, name));
      return old == null ? "" : old.own();
    } catch (IOException e) {
      return "";
    }
  }

  public void addMapping(Path file, String text) throws IOException {
    if (isJava(file))
      faults.add(file + ": a mapping file is XML, so nothing was written. Give it another name");
    earlier(file);
    texts.put(file, Stamped.xml(owner, text));
  }

  /**
   * Writes the files that have changed, and deletes the classes that this context no longer has.
   */
  public void write(Consumer<String> warn) throws IOException {
    Dbml.fail(faults);
    Set<Path> folders =
        texts.keySet().stream()
            .map(file -> file.toAbsolutePath().getParent())
            .collect(Collectors.toSet());
    for (Path folder : folders) {
      if (!Files.isWritable(Files.createDirectories(folder)))
        throw new IOException(folder + " cannot be written to");
    }
    // First, as a renamed class may be the same file where case is ignored.
    for (Path folder :
        texts.keySet().stream().filter(Output::isJava).map(Path::getParent).distinct().toList())
      removeStale(folder, warn);
    for (var file : texts.entrySet()) replace(file.getKey(), file.getValue());
  }

  /** Gives a file a text in one step, so that a failure leaves the old one. */
  public static void replace(Path file, String text) throws IOException {
    if (Files.exists(file) && Arrays.equals(Files.readAllBytes(file), text.getBytes(UTF_8))) return;
    Path real = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    Path draft = Files.createDirectories(real.getParent()).resolve(".linnet-" + UUID.randomUUID());
    try {
      // The copy has the file's permissions, which may guard a connection string.
      if (Files.exists(real)) Files.copy(real, draft, StandardCopyOption.COPY_ATTRIBUTES);
      Files.move(Files.writeString(draft, text), real, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private @Nullable Stamped earlier(Path file) throws IOException {
    if (!Files.exists(file)) return null;
    Stamped old = read(file);
    if (old == null)
      faults.add(
          file
              + ": the generator did not write this file, or it is no longer in UTF-8, so nothing was written. Move it, or choose another name or folder");
    else if (!old.owner().equals(owner) && !force)
      faults.add(
          file
              + ": this was generated for the context "
              + old.owner()
              + ", so nothing was written. Choose another package, or replace that context with --force");
    else if (old.edited() && !force)
      faults.add(
          file
              + ": this was edited outside its marked place, so nothing was written. Move your code there, or drop the edit with --force");
    if (old != null) owners.add(old.owner());
    return old;
  }

  private void removeStale(Path folder, Consumer<String> warn) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(f -> isJava(f) && !texts.containsKey(f)).toList()) {
        Stamped old = read(file);
        if (old == null || !owners.contains(old.owner())) continue;
        if (old.own().isBlank() && !old.edited()) Files.delete(file);
        else
          warn.accept(
              file
                  + " is no longer generated, but has code of yours. Move that, and delete the file.");
      }
    }
  }

  private static @Nullable Stamped read(Path file) throws IOException {
    try {
      return Files.isRegularFile(file) ? Stamped.read(Files.readString(file)) : null;
    } catch (CharacterCodingException e) {
      return null;
    }
  }

  private static Path file(Path folder, String name) {
    return folder.resolve(name.replace('.', '/') + ".java");
  }

  private static boolean isJava(Path file) {
    return file.toString().endsWith(".java");
  }
}
