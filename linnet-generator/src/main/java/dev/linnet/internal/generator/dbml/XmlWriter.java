package dev.linnet.internal.generator.dbml;

import dev.linnet.MappingException;
import dev.linnet.internal.model.Element;

/** Prints elements as an XML file, an element to a line. */
public final class XmlWriter {
  private final StringBuilder text =
      new StringBuilder("<?xml version=\"1.0\" encoding=\"utf-8\"?>\n");

  private XmlWriter() {}

  public static String print(Element root, String namespace) {
    var out = new XmlWriter();
    out.element(root, " xmlns=\"" + namespace + "\"", "");
    return out.text.toString();
  }

  private void element(Element e, String more, String indent) {
    if (e.name().equals(Element.COMMENT)) {
      text.append(indent + "<!--" + e.text("Text") + "-->\n");
      return;
    }
    text.append(indent + "<" + e.name());
    e.attributes()
        .forEach((name, value) -> text.append(" " + name + "=\"" + escaped(value) + "\""));
    text.append(more).append(e.isNote() ? "?>\n" : e.children().isEmpty() ? " />\n" : ">\n");
    e.children().forEach(child -> element(child, "", indent + "  "));
    if (!e.children().isEmpty()) text.append(indent + "</" + e.name() + ">\n");
  }

  private static String escaped(String value) {
    if (value.chars().anyMatch(c -> c < ' ' && "\t\n\r".indexOf(c) < 0)) {
      throw new MappingException(
          "XML cannot hold the control character in "
              + value.replaceAll("\\p{Cntrl}", "?")
              + ". Rename it, or exclude its table.",
          null);
    }
    return value
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("\n", "&#10;")
        .replace("\r", "&#13;")
        .replace("\t", "&#9;");
  }
}
