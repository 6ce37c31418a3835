package dev.linnet.internal.generator.dbml;

import dev.linnet.internal.generator.names.Labels;
import dev.linnet.internal.generator.names.Namer;
import dev.linnet.internal.model.Element;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A file's enums. Each is an instruction with the Name by which a Type refers to it, its Labels,
 * and its Source in the database, by which it is found again after a rename.
 */
public final class Enums {
  public static final String NAME = "?linnet-enum";

  private Enums() {}

  public static Element note(String name, String source, List<String> labels, String place) {
    return new Element(NAME, place)
        .set("Name", name)
        .set("Source", source)
        .set("Labels", Labels.print(labels));
  }

  /**
   * Gives a file the catalog's enums and labels, and the catalog's columns the file's names for
   * them.
   */
  static void merge(Element file, Element fresh) {
    var names =
        new Namer(
            Stream.concat(file.all(NAME).stream(), all(file).filter(e -> e.name().endsWith("Type")))
                .map(e -> e.text("Name"))
                .toArray(String[]::new));
    Map<String, Element> own = new HashMap<>();
    file.all(NAME).forEach(note -> own.put(note.text("Source"), note));
    Map<String, String> renamed = new HashMap<>();
    for (Element note : fresh.all(NAME)) {
      String name = note.text("Name");
      Element old = own.get(note.text("Source"));
      if (old == null) old = file.add(note.set("Name", names.take(name, name + "Enum")));
      renamed.put(name, old.set("Labels", note.text("Labels")).text("Name"));
    }
    typed(fresh)
        .filter(e -> renamed.containsKey(item(e)))
        .forEach(
            e -> e.set("Type", renamed.get(item(e)) + (e.text("Type").endsWith("[]") ? "[]" : "")));
  }

  /** Takes out the enums that nothing has as its type, and puts the others at the end. */
  public static void tidy(Element file) {
    Set<String> used = typed(file).map(Enums::item).collect(Collectors.toSet());
    List<Element> kept =
        file.all(NAME).stream().filter(note -> used.contains(note.text("Name"))).toList();
    file.children().removeIf(child -> child.name().equals(NAME));
    file.children().addAll(kept);
  }

  /** Returns whether a column's or a parameter's type is an enum of the file, or a list of one. */
  static boolean isUsedBy(Element file, Element typed) {
    return file.all(NAME).stream().anyMatch(note -> note.text("Name").equals(item(typed)));
  }

  /** Returns a Type, or that of its items. */
  static String item(Element typed) {
    return typed.text("Type").replaceFirst("\\[]$|\\?$", "");
  }

  private static Stream<Element> typed(Element database) {
    return all(database).filter(e -> e.name().matches("Column|Parameter|Return"));
  }

  private static Stream<Element> all(Element e) {
    return Stream.concat(Stream.of(e), e.children().stream().flatMap(Enums::all));
  }
}
