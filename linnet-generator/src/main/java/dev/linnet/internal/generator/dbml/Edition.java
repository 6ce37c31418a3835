package dev.linnet.internal.generator.dbml;

import dev.linnet.LinnetException;
import dev.linnet.internal.model.Element;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A set of rules for generated names and types. A released one never changes what it made, so
 * better rules come in a new one. A DBML file says which it was extracted by.
 */
public enum Edition {
  FIRST,
  SECOND;

  public static final String HINT =
      "hint: --edition 2 adds enums, lists, Javadoc and better names; --edition 1 keeps the classes as they are.";
  private static final String NOTE = "?linnet-edition";

  public static Edition of(int number) {
    if (number < 1 || number > values().length)
      throw new LinnetException("There is no edition " + number + ". Choose 1 or 2.");
    return values()[number - 1];
  }

  public static Edition of(Element database) {
    List<Element> notes = database.all(NOTE);
    if (notes.isEmpty()) return FIRST;
    String number = notes.get(0).text("Number");
    if (!number.matches("[12]"))
      throw new LinnetException(
          notes.get(0).place() + ": this Linnet has no edition " + number + ". Use a later one.");
    return of(Integer.parseInt(number));
  }

  /** Returns the edition that was asked for, or else the file's. A file cannot go back. */
  public static Edition choose(@Nullable Edition asked, @Nullable Element file) {
    Edition own = file == null ? FIRST : of(file);
    if (file != null && asked != null && asked.compareTo(own) < 0)
      throw new LinnetException(
          file.place() + ": this file is of edition 2. For edition 1, extract to a new file.");
    return asked == null ? own : asked;
  }

  /** Notes this edition in a file. The first needs no note. */
  public void mark(Element database) {
    database.children().removeIf(child -> child.name().equals(NOTE));
    if (this != FIRST)
      database.add(
          new Element(NOTE, database.place()).set("Number", String.valueOf(ordinal() + 1)));
  }
}
