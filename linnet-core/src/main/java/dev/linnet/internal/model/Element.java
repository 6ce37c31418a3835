package dev.linnet.internal.model;

import dev.linnet.MappingException;
import dev.linnet.internal.reflect.NameMatch;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * An element of an XML file.
 *
 * @param place the file and the line, for messages
 */
public record Element(
    String name, Map<String, String> attributes, List<Element> children, String place) {
  private static final int DEEPEST = 100;

  /**
   * Reads a file, whose encoding it declares itself. A DOCTYPE is refused, so nothing outside is
   * ever fetched.
   */
  public static Element read(InputStream in, String file) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    var document = new Element("", Map.of(), new ArrayList<>(), file);
    var open = new ArrayDeque<>(List.of(document));
    try {
      // The parser would close the caller's stream.
      XMLStreamReader xml =
          factory.createXMLStreamReader(new java.io.ByteArrayInputStream(in.readAllBytes()));
      while (xml.hasNext()) {
        int event = xml.next();
        String place = file + ":" + xml.getLocation().getLineNumber();
        if (event == XMLStreamConstants.DTD)
          throw new MappingException(place + ": a DOCTYPE is not allowed. Remove it.", null);
        if (open.size() > DEEPEST)
          throw new MappingException(
              place + ": elements nest more than " + DEEPEST + " deep.", null);
        if (event == XMLStreamConstants.END_ELEMENT) open.pop();
        if (event != XMLStreamConstants.START_ELEMENT) continue;
        var element = new Element(xml.getLocalName(), attributes(xml), new ArrayList<>(), place);
        open.element().children().add(element);
        open.push(element);
      }
    } catch (XMLStreamException e) {
      String line = e.getLocation() == null ? "" : ":" + e.getLocation().getLineNumber();
      throw new MappingException(
          file
              + line
              + ": this is not well-formed XML. "
              + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""),
          e);
    } catch (IOException e) {
      throw new MappingException(file + " cannot be read: " + e + ".", e);
    }
    return document.children().get(0);
  }

  private static Map<String, String> attributes(XMLStreamReader xml) {
    var attributes = new HashMap<String, String>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributePrefix(i).isEmpty())
        attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i).strip());
    }
    return attributes;
  }

  List<Element> all(String child) {
    return children.stream().filter(element -> element.name().equals(child)).toList();
  }

  /** Returns an attribute, or empty text. */
  String text(String attribute) {
    return attributes.getOrDefault(attribute, "");
  }

  boolean flag(String attribute, boolean absent, List<String> faults) {
    String value = text(attribute).toLowerCase(Locale.ROOT);
    if (!value.matches("|true|false|1|0"))
      faults.add(place + ": " + attribute + " is " + text(attribute) + "; write true or false");
    return value.isEmpty() ? absent : value.matches("true|1");
  }

  <E extends Enum<E>> E option(String attribute, E absent, List<String> faults) {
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
  void allow(String names, List<String> faults) {
    List<String> known = List.of(names.split(" ", -1));
    Stream.concat(attributes.keySet().stream(), children.stream().map(Element::name))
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
