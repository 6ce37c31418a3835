package dev.linnet.internal.generator.dbml;

import dev.linnet.internal.model.Element;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the catalog says of a table and its columns that DBML has no attributes for. It is in
 * instructions at the table's end, and the one without a Column is about the table.
 */
public final class Notes {
  private static final String NAME = "?linnet-about";

  private final Map<String, Element> byColumn = new LinkedHashMap<>();

  public Notes(@Nullable Element table) {
    if (table != null) table.all(NAME).forEach(note -> byColumn.put(note.text("Column"), note));
  }

  /**
   * Adds a note, if there is anything to say.
   *
   * @param base what the column's type is made of, if its own name does not say
   */
  public static void add(Element table, String column, String comment, String base) {
    if (comment.isBlank() && base.isEmpty()) return;
    table.add(
        new Element(NAME, table.place())
            .set("Column", column)
            .set("Base", base)
            .set("Comment", comment.replaceAll("[\\p{Cntrl}\\uFFFE\\uFFFF&&[^\\n]]", " ").strip()));
  }

  /** Gives a file's table the notes of the catalog's. */
  static void replace(Element old, Element now) {
    old.children().removeIf(child -> child.name().equals(NAME));
    old.children().addAll(now.all(NAME));
  }

  /** Returns a column's comment, or for empty text the table's. */
  public String comment(String column) {
    return text(column, "Comment");
  }

  public String base(String column) {
    return text(column, "Base");
  }

  private String text(String column, String attribute) {
    Element note = byColumn.get(column);
    return note == null ? "" : note.text(attribute);
  }
}
