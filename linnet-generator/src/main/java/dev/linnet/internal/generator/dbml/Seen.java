package dev.linnet.internal.generator.dbml;

import static java.util.stream.Collectors.joining;

import dev.linnet.internal.generator.names.Types;
import dev.linnet.internal.model.Element;
import dev.linnet.internal.model.XmlMappings;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the catalog had when a file was last extracted, kept in instructions at its end. It tells
 * what the user took out of the file from what is new in the database.
 */
public final class Seen {
  static final String NAME = "?linnet-seen";
  private static final Pattern PART = Pattern.compile("\\[(?:[^\\]]|]])*+]|\\S+");

  private final Map<String, Element> notes = new LinkedHashMap<>();

  Seen(Element database) {
    database.all(NAME).forEach(note -> notes.put(note.text("Name"), note));
  }

  /** Returns whether a file was extracted by Linnet. */
  public static boolean isIn(Element database) {
    return !database.all(NAME).isEmpty();
  }

  /** Adds the instructions to a file that was just extracted. */
  public static void record(Element database) {
    for (Element item :
        database.children().stream()
            .filter(child -> !child.isNote())
            .sorted(Comparator.comparing(Seen::key))
            .toList()) {
      Stream<Element> parts = item.all("Type").stream().flatMap(type -> type.children().stream());
      database.add(
          new Element(NAME, item.place())
              .set("Name", key(item))
              .set("Parts", parts.map(part -> Dbml.bracketed(key(part))).collect(joining(" "))));
    }
  }

  /**
   * Returns what identifies a table, a routine, a column, an association or an index among its
   * kind, whatever the user renames.
   */
  static String key(Element e) {
    return switch (e.name()) {
      case "Column" -> Dbml.column(e);
      case "Association" -> (Dbml.is(e, "IsForeignKey") ? "to " : "from ") + e.text("Name");
      case "Function" ->
          e.text("Name")
              + e.all("Parameter").stream()
                  .map(p -> Types.bare(p.text("DbType")))
                  .collect(joining(", ", "(", ")"));
      case Element.INDEX -> "index " + Dbml.either(e, "Name", "Members");
      default -> e.text("Name");
    };
  }

  boolean isEmpty() {
    return notes.isEmpty();
  }

  boolean has(Element item) {
    return notes.containsKey(key(item));
  }

  Set<String> parts(Element table) {
    Element note = notes.get(key(table));
    return note == null
        ? Set.of()
        : written(note).map(XmlMappings::unbracketed).collect(Collectors.toSet());
  }

  /** An association shows only if the tables at both its ends are read. */
  private void keepAssociations(String table, Element newer) {
    Element old = notes.get(table);
    if (old == null) return;
    Stream<String> kept = written(old).filter(part -> part.matches("(?s)\\[(to|from) .*"));
    newer.set("Parts", Stream.concat(written(newer), kept).distinct().collect(joining(" ")));
  }

  private static Stream<String> written(Element note) {
    return PART.matcher(note.text("Parts")).results().map(MatchResult::group);
  }

  /** Puts a newer record in a file, keeping the lines for what was not read this time. */
  void update(Element database, Seen newer, Predicate<String> gone) {
    notes.keySet().removeIf(gone);
    if (!newer.notes.keySet().containsAll(notes.keySet()))
      newer.notes.forEach(this::keepAssociations);
    notes.putAll(newer.notes);
    database.children().removeIf(child -> child.name().equals(NAME));
    database.children().addAll(new TreeMap<>(notes).values());
  }
}
