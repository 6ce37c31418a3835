package dev.linnet.internal.generator.catalog;

import static java.util.stream.Collectors.joining;

import dev.linnet.internal.generator.catalog.Extractor.Described;
import dev.linnet.internal.generator.dbml.Dbml;
import dev.linnet.internal.generator.names.Names;
import dev.linnet.internal.model.Element;
import dev.linnet.internal.sql.TableName;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Describes each foreign key as an association at both of its ends, and names those. */
record ForeignKeys(Map<TableName, Described> tables, boolean pluralize) {
  private record Pending(
      Described child, Described parent, Found.Foreign key, Element reference, boolean alone) {}

  /** References are named first, as theirs are the names that matter most. */
  void describe() {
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
        boolean alone =
            child.table().foreignKeys().stream()
                    .filter(other -> other.parent().equals(key.parent()))
                    .count()
                == 1;
        Element reference =
            end(key, referenceName(child, parent, key, alone), thisKey, otherKey, parent)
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

  /**
   * {@code SupportRepId} gives {@code SupportRep}; a column without such an ending gives its
   * parent's name.
   */
  private static String referenceName(
      Described child, Described parent, Found.Foreign key, boolean alone) {
    String column = Names.type(key.columns().get(key.columns().size() - 1));
    String stem = column.replaceFirst("(?<=.)(Id|Key|Code|Fk|Uuid)$", "");
    // Where the database keeps names in one case, the words have run together.
    if (column.equalsIgnoreCase(Names.singular(parent.name()) + "id"))
      stem = Names.singular(parent.name());
    boolean own = key.columns().equals(child.table().key()) || (key.columns().size() > 1 && alone);
    boolean plain = alone && child != parent;
    String name =
        !own && !stem.equals(column) ? stem : plain ? parent.name() : column + parent.name();
    return child.members().take(name, name + parent.name());
  }

  private void inverse(Pending pending) {
    Described child = pending.child();
    boolean one = child.table().isUnique(pending.key().columns());
    String plain = pluralize && !one ? Names.plural(child.name()) : child.name();
    String exact = plain + "By" + pending.reference().text("Member");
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
