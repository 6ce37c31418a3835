package dev.linnet;

import dev.linnet.internal.model.Annotations;
import dev.linnet.internal.model.Mappings;
import dev.linnet.internal.model.XmlMappings;
import dev.linnet.internal.model.XmlReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where the mapping of classes to tables is written. */
public final class MappingSource {
  final Mappings mappings;

  private MappingSource(Mappings mappings) {
    this.mappings = mappings;
  }

  /** Returns the default: the annotations of {@code dev.linnet.mapping}. */
  public static MappingSource annotations() {
    return new MappingSource(new Annotations());
  }

  /**
   * Reads a file in LINQ to SQL's external mapping format. Annotations are then ignored.
   *
   * @throws MappingException if it cannot be read, or is not of that format
   */
  public static MappingSource xml(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return xml(in, file.toString());
    } catch (IOException e) {
      throw new MappingException("The mapping file " + file + " cannot be read: " + e + ".", e);
    }
  }

  /**
   * As {@link #xml(Path)}, from a stream, which is left open.
   *
   * @param name what messages call it
   */
  public static MappingSource xml(InputStream in, String name) {
    return new MappingSource(
        new XmlMappings(
            XmlReader.read(
                in,
                name,
                null,
                warning ->
                    System.getLogger("dev.linnet").log(System.Logger.Level.WARNING, warning))));
  }
}
