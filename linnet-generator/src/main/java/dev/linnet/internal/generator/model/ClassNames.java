package dev.linnet.internal.generator.model;

import dev.linnet.internal.generator.names.Namer;
import dev.linnet.internal.generator.names.Names;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Hands out the names of a model's classes, which are also those of files. */
final class ClassNames {
  // Windows keeps these for devices.
  private final Namer names = new Namer("Con", "Prn", "Aux", "Nul");
  private final Consumer<String> warn;

  ClassNames(Consumer<String> warn) {
    this.warn = warn;
  }

  /** Returns a free name for a class. One that looks chosen stays as it is. */
  String take(String wanted, String suffix) {
    String name =
        wanted.matches("\\p{Lu}(?=.*\\p{Ll})[\\p{L}\\p{Nd}]*") ? wanted : Names.type(wanted);
    try {
      Path unused = Path.of(name);
    } catch (InvalidPathException e) {
      warn.accept(
          "This locale's file names cannot hold "
              + name
              + ", so it is "
              + Names.ascii(name)
              + ". To keep the name, run in a UTF-8 locale.");
      name = Names.ascii(name);
    }
    return names.take(name, name + suffix);
  }
}
