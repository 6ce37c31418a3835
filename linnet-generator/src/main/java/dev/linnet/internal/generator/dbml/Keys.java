package dev.linnet.internal.generator.dbml;

import dev.linnet.internal.model.Element;
import dev.linnet.internal.reflect.NameMatch;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Decides between a file's key and the catalog's, for a table that has no primary key. */
final class Keys {
  private Keys() {}

  /** Returns whether the file's key stays: the database has no primary one, and has its columns. */
  static boolean holds(Element old, Element now) {
    List<String> names = now.all("Column").stream().map(Dbml::column).toList();
    List<Element> key = of(old);
    return !isPrimary(now)
        && !key.isEmpty()
        && key.stream().noneMatch(c -> NameMatch.matches(Dbml.column(c), names).isEmpty());
  }

  /**
   * A part of a unique constraint identifies nothing, so a file that lacks the rest gets no key.
   */
  static void dropPart(Element old, Element now) {
    if (!isPrimary(now) && of(old).size() < of(now).size())
      of(old).forEach(column -> column.set("IsPrimaryKey", ""));
  }

  /** A unique constraint that stands in for a key is listed as an index too. */
  private static boolean isPrimary(Element type) {
    Set<String> key = of(type).stream().map(Dbml::member).collect(Collectors.toSet());
    return !key.isEmpty()
        && type.all(Element.INDEX).stream()
            .noneMatch(
                index ->
                    Dbml.is(index, "IsUnique") && key.equals(Set.copyOf(index.list("Members"))));
  }

  private static List<Element> of(Element type) {
    return type.all("Column").stream().filter(column -> Dbml.is(column, "IsPrimaryKey")).toList();
  }
}
