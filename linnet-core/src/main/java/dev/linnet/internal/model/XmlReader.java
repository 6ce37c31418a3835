package dev.linnet.internal.model;

import dev.linnet.MappingException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.List;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads an XML file into elements. A DOCTYPE is refused, so nothing outside is ever fetched. */
public final class XmlReader {
  private static final int DEEPEST = 100;

  private XmlReader() {}

  /**
   * Reads a stream, which is left open. Comments and instructions outside the root become its first
   * children.
   */
  public static Element read(
      InputStream in, String file, @Nullable Charset encoding, Consumer<String> warn) {
    var document = new Element("", file);
    try {
      String text = XmlText.read(in, file, encoding, warn);
      if (!text.stripLeading().startsWith("<"))
        throw new MappingException(
            file
                + ":1: this is not XML, as it does not start with <. Check that it is a file of LINQ to SQL's.",
            null);
      // An editor may leave blank lines before the declaration, which has been read already.
      parse(open(text.replaceFirst("^(\\s*)<\\?xml\\s[^>\n]*>", "$1")), document);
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
    Element root =
        document.children().stream().filter(child -> !child.isNote()).findFirst().orElseThrow();
    root.children().addAll(0, document.children().stream().filter(Element::isNote).toList());
    return root;
  }

  private static XMLStreamReader open(String text) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    return factory.createXMLStreamReader(new StringReader(text));
  }

  private static void parse(XMLStreamReader xml, Element document) throws XMLStreamException {
    var open = new ArrayDeque<>(List.of(document));
    while (xml.hasNext()) {
      int event = xml.next();
      String place = document.place() + ":" + xml.getLocation().getLineNumber();
      if (open.size() > DEEPEST)
        throw new MappingException(place + ": elements nest more than " + DEEPEST + " deep.", null);
      switch (event) {
        case XMLStreamConstants.DTD ->
            throw new MappingException(place + ": a DOCTYPE is not allowed. Remove it.", null);
        case XMLStreamConstants.END_ELEMENT -> open.pop();
        case XMLStreamConstants.START_ELEMENT ->
            open.push(open.element().add(element(xml.getLocalName(), xml, place)));
        case XMLStreamConstants.COMMENT ->
            open.element().add(new Element(Element.COMMENT, place).set("Text", xml.getText()));
        case XMLStreamConstants.PROCESSING_INSTRUCTION -> {
          if (xml.getPITarget().startsWith("linnet-")) open.element().add(instruction(xml, place));
        }
        default -> {}
      }
    }
  }

  private static Element instruction(XMLStreamReader xml, String place) {
    try {
      XMLStreamReader inner = open("<i " + xml.getPIData() + "/>");
      inner.nextTag();
      return element("?" + xml.getPITarget(), inner, place);
    } catch (XMLStreamException e) {
      throw new MappingException(
          place + ": " + xml.getPITarget() + " must hold attributes, as an element does.", e);
    }
  }

  private static Element element(String name, XMLStreamReader xml, String place) {
    var element = new Element(name, place);
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributePrefix(i).isEmpty())
        element.attributes().put(xml.getAttributeLocalName(i), xml.getAttributeValue(i).strip());
    }
    return element;
  }
}
