package dev.linnet.internal.model;

import dev.linnet.internal.reflect.NameMatch;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An element of an XML file. What LINQ to SQL's formats have no place for is in instructions, which
 * other readers pass over; they are elements here, named with a "?", and so are comments.
 *
 * @param place the file and the line, for messages
 */
public record Element(
    String name, Map<String, String> attributes, List<Element> children, String place) {
  public static final String COMMENT = "#comment";
  public static final String INDEX = "?linnet-index";

  public Element(String name, String place) {
    this(name, new LinkedHashMap<>(), new ArrayList<>(), place);
  }

  public boolean isNote() {
    return name.equals(COMMENT) || name.startsWith("?");
  }

  /** Adds a child, and returns it. */
  public Element add(Element child) {
    children.add(child);
    return child;
  }

  /** Sets an attribute, or removes it for empty text. */
  public Element set(String attribute, String value) {
    if (value.isEmpty()) attributes.remove(attribute);
    else attributes.put(attribute, value);
    return this;
  }

  /** Returns the names in an attribute that has commas between them. */
  public List<String> list(String attribute) {
    return Stream.of(text(attribute).split(",", -1))
        .map(String::strip)
        .filter(part -> !part.isEmpty())
        .toList();
  }

  public List<Element> all(String child) {
    return children.stream().filter(element -> element.name().equals(child)).toList();
  }

  /** Returns an attribute, or empty text. */
  public String text(String attribute) {
    return attributes.getOrDefault(attribute, "");
  }

  public boolean flag(String attribute, boolean absent, List<String> faults) {
    String value = text(attribute).toLowerCase(Locale.ROOT);
    if (!value.matches("|true|false|1|0"))
      faults.add(place + ": " + attribute + " is " + text(attribute) + "; write true or false");
    return value.isEmpty() ? absent : value.matches("true|1");
  }

  public <E extends Enum<E>> E option(String attribute, E absent, List<String> faults) {
    List<E> all = List.of(absent.getDeclaringClass().getEnumConstants());
    Optional<E> found =
        all.stream()
            .filter(
                e ->
                    e.name()
                        .replace("_", "")
                        .equalsIgnoreCase(text(attribute).replaceAll("[ _]", "")))
            .findFirst();
    if (found.isEmpty() && !text(attribute).isEmpty())
      faults.add(place + ": " + attribute + " is " + text(attribute) + "; write one of " + all);
    return found.orElse(absent);
  }

  /**
   * Notes attributes and children that are not among these names, which are most likely misspelt.
   */
  public void allow(String names, List<String> faults) {
    List<String> known = List.of(names.split(" ", -1));
    Stream.concat(
            attributes.keySet().stream(),
            children.stream().filter(child -> !child.isNote()).map(Element::name))
        .filter(found -> !known.contains(found))
        .sorted()
        .forEach(
            found ->
                faults.add(
                    place
                        + ": "
                        + name
                        + " has no "
                        + found
                        + "; the nearest are "
                        + NameMatch.nearest(found, known)));
  }
}
