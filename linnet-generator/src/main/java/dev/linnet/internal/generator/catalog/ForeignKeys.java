package dev.linnet.internal.generator.catalog;

import static java.util.stream.Collectors.joining;

import dev.linnet.internal.generator.catalog.Extractor.Described;
import dev.linnet.internal.generator.dbml.Dbml;
import dev.linnet.internal.generator.dbml.Edition;
import dev.linnet.internal.generator.names.Inflection;
import dev.linnet.internal.generator.names.Names;
import dev.linnet.internal.model.Element;
import dev.linnet.internal.sql.TableName;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Describes each foreign key as an association at both of its ends, and names those. */
final class ForeignKeys {
  private record Pending(
      Described child, Described parent, Found.Foreign key, Element reference, boolean alone) {}

  private final Map<TableName, Described> tables;
  private final Edition edition;
  private final Inflection inflection;
  private final Set<List<Object>> done = new HashSet<>();

  ForeignKeys(Map<TableName, Described> tables, Edition edition, Inflection inflection) {
    this.tables = tables;
    this.edition = edition;
    this.inflection = inflection;
  }

  void describe() {
    if (edition != Edition.FIRST) tables.values().forEach(this::makeRoom);
    describeRest();
  }

  /**
   * Describes the keys whose columns have come since the last call. References are named first, as
   * theirs are the names that matter most.
   */
  void describeRest() {
    var all = new ArrayList<Pending>();
    for (Described child : tables.values()) {
      List<String> order = child.table().columns().stream().map(Found.Column::name).toList();
      for (Found.Foreign key :
          child.table().foreignKeys().stream()
              .sorted(
                  Comparator.comparing((Found.Foreign k) -> order.indexOf(k.columns().get(0)))
                      .thenComparing(Found.Foreign::name))
              .toList()) {
        Described parent = parent(key);
        String thisKey = key(child.columns(key.columns()));
        String otherKey =
            parent == null
                ? ""
                : key(
                    parent.columns(
                        key.parentColumns().isEmpty()
                            ? parent.table().key()
                            : key.parentColumns()));
        if (parent == null || thisKey.isEmpty() || otherKey.isEmpty()) continue;
        if (!done.add(List.of(child.table().name(), key))) continue;
        boolean alone = isAlone(child, key);
        Element reference =
            end(key, takeName(child, parent, key), thisKey, otherKey, parent)
                .set("IsForeignKey", "true")
                .set("DeleteRule", key.rule());
        // A child that cannot outlive its parent goes when it is taken out of it.
        boolean owned =
            key.rule().equals("CASCADE")
                && child.columns(key.columns()).stream()
                    .noneMatch(column -> Dbml.is(column, "CanBeNull"));
        all.add(
            new Pending(
                child,
                parent,
                key,
                child.type().add(reference.set("DeleteOnNull", owned ? "true" : "")),
                alone));
      }
    }
    all.forEach(this::inverse);
  }

  static String key(List<Element> columns) {
    return columns.stream().map(Dbml::member).collect(joining(","));
  }

  /** SQLite keeps a parent's name as the key spelt it. */
  private @Nullable Described parent(Found.Foreign key) {
    Described exact = tables.get(key.parent());
    return exact != null
        ? exact
        : tables.values().stream()
            .filter(t -> t.table().name().toString().equalsIgnoreCase(key.parent().toString()))
            .findFirst()
            .orElse(null);
  }

  private static boolean isAlone(Described child, Found.Foreign key) {
    return child.table().foreignKeys().stream()
            .filter(other -> other.parent().equals(key.parent()))
            .count()
        == 1;
  }

  /**
   * A column that is named as its reference would be, such as {@code artist}, becomes {@code
   * ArtistId}. Then each column's name in Java is kept from the associations.
   */
  private void makeRoom(Described child) {
    child.type().all("Column").forEach(c -> child.members().reserve(Names.type(Dbml.member(c))));
    var freed = new ArrayList<String>();
    for (Found.Foreign key : child.table().foreignKeys()) {
      Described parent = parent(key);
      List<Element> columns = child.columns(key.columns());
      if (parent == null || columns.isEmpty()) continue;
      Element column = columns.get(columns.size() - 1);
      String name = Names.type(Dbml.member(column));
      if (!name.equalsIgnoreCase(referenceName(child, parent, key))) continue;
      List<String> others =
          key.parentColumns().isEmpty() ? parent.table().key() : key.parentColumns();
      String other = others.isEmpty() ? "id" : others.get(others.size() - 1);
      String ending = Names.type(other).replaceFirst(".*(?=\\p{Lu})", "");
      column.set(
          "Member",
          child
              .members()
              .take(name + (Names.endsWith(name, ending) ? "Key" : ending), name + "Value"));
      freed.add(name);
    }
    freed.forEach(child.members()::release);
  }

  private String takeName(Described child, Described parent, Found.Foreign key) {
    String name = referenceName(child, parent, key);
    boolean doubled = joined(name, parent).equals(name);
    return child.members().take(name, doubled ? name + "Entity" : joined(name, parent));
  }

  /**
   * {@code SupportRepId} gives {@code SupportRep}; a column without such an ending gives its
   * parent's name.
   */
  private String referenceName(Described child, Described parent, Found.Foreign key) {
    String column = Names.type(key.columns().get(key.columns().size() - 1));
    String stem = column.replaceFirst("(?<=.)(Id|Key|Code|Fk|Uuid)$", "");
    // Where the database keeps names in one case, the words have run together.
    String singular = Selection.english(edition).singular(parent.name());
    if (column.equalsIgnoreCase(singular + "id")) stem = singular;
    boolean alone = isAlone(child, key);
    boolean own = key.columns().equals(child.table().key()) || (key.columns().size() > 1 && alone);
    boolean plain = alone && child != parent;
    return !own && !stem.equals(column) ? stem : plain ? parent.name() : joined(column, parent);
  }

  private String joined(String name, Described parent) {
    if (edition == Edition.FIRST) return name + parent.name();
    return Names.endsWith(name, Inflection.ENGLISH.singular(parent.name()))
        ? name
        : Names.joined(name, parent.name());
  }

  private void inverse(Pending pending) {
    Described child = pending.child();
    boolean one = child.table().isUnique(pending.key().columns());
    String plain = one ? child.name() : inflection.plural(child.name());
    String exact = exactName(pending, plain);
    String member = pending.parent().members().take(pending.alone() ? plain : exact, exact);
    pending
        .parent()
        .type()
        .add(
            end(
                    pending.key(),
                    member,
                    pending.reference().text("OtherKey"),
                    pending.reference().text("ThisKey"),
                    child)
                .set("Cardinality", one ? "One" : ""));
  }

  /**
   * Says which reference a set or a child belongs to; in the second edition, with no word twice.
   */
  private String exactName(Pending pending, String plain) {
    String reference = pending.reference().text("Member");
    if (edition == Edition.FIRST) return plain + "By" + reference;
    List<String> columns = pending.key().columns();
    String column = Names.type(columns.get(columns.size() - 1));
    String by = reference.equals(joined(column, pending.parent())) ? column : reference;
    return by.equals(pending.child().name()) ? "Child" + plain : plain + "By" + by;
  }

  private static Element end(
      Found.Foreign key, String member, String thisKey, String otherKey, Described other) {
    return new Element("Association", Extractor.PLACE)
        .set("Name", key.name())
        .set("Member", member)
        .set("ThisKey", thisKey)
        .set("OtherKey", otherKey)
        .set("Type", other.name());
  }
}
