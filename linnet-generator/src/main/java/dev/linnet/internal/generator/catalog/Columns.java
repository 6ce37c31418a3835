package dev.linnet.internal.generator.catalog;

import dev.linnet.internal.generator.catalog.Extractor.Described;
import dev.linnet.internal.generator.catalog.Found.Place;
import dev.linnet.internal.generator.dbml.Dbml;
import dev.linnet.internal.generator.dbml.Edition;
import dev.linnet.internal.generator.dbml.Notes;
import dev.linnet.internal.generator.names.Namer;
import dev.linnet.internal.generator.names.Names;
import dev.linnet.internal.model.Element;
import dev.linnet.internal.sql.TableName;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Describes a table's columns. */
record Columns(Found found, ColumnTypes types, Map<TableName, Described> tables) {
  /** See {@link ColumnTypes#isLate}. */
  boolean isLate(Found.Column column) {
    return types.isLate(base(column));
  }

  void describe(Described own) {
    for (Found.Column column : own.table().columns()) {
      if (!isLate(column))
        add(
            own,
            column,
            own.members()
                .take(Dbml.isPlain(column.name()) ? column.name() : Names.type(column.name())));
    }
  }

  /** Adds the late columns in their places, under names that no member has or may fall back on. */
  void describeLate(Described own) {
    if (own.table().columns().stream().noneMatch(this::isLate)) return;
    var names = new Namer();
    for (Element part : own.type().children()) {
      String name = Names.member(Dbml.member(part));
      if (!names.take(name).equals(name))
        names.take(name + (part.name().equals("Column") ? "Value" : part.text("Type")));
    }
    for (Found.Column column : own.table().columns()) {
      if (!isLate(column)) continue;
      String name = Names.member(column.name());
      String free = names.take(name, name + "Value");
      add(
          own,
          column,
          own.members()
              .take(
                  free.equals(name) && Dbml.isPlain(column.name())
                      ? column.name()
                      : Names.type(free)));
    }
    List<String> order = own.table().columns().stream().map(Found.Column::name).toList();
    own.type()
        .children()
        .sort(
            Comparator.comparing(
                part ->
                    part.name().equals("Column")
                        ? order.indexOf(Dbml.column(part))
                        : order.size()));
  }

  private void add(Described own, Found.Column column, String member) {
    String type = type(own, column);
    if (type == null) return;
    String dbType =
        column.type()
            + (column.nullable() ? "" : " NOT NULL")
            + (column.identity() ? " IDENTITY" : "")
            + (column.initial().isEmpty() ? "" : " DEFAULT " + column.initial())
            + (column.onUpdate().isEmpty() ? "" : " ON UPDATE " + column.onUpdate());
    boolean generated =
        column.identity() || !column.expression().isEmpty() || !column.onUpdate().isEmpty();
    own.type()
        .add(new Element("Column", Extractor.PLACE))
        .set("Name", Dbml.bracketed(column.name()))
        .set("Member", member.equals(column.name()) ? "" : member)
        .set("Type", type)
        .set("DbType", dbType.strip())
        .set("IsDbGenerated", generated ? "true" : "")
        .set("CanBeNull", String.valueOf(column.nullable()))
        .set("Expression", column.expression());
    if (found.edition() == Edition.FIRST) return;
    Found.Detail detail = own.table().detail(column.name());
    String base = detail.type().equals("json") ? "json" : types.base(column.type());
    Notes.add(
        own.element(), column.name(), detail.comment(), base.equals(column.type()) ? "" : base);
  }

  private @Nullable String type(Described own, Found.Column column) {
    var place = new Place(own.table().name(), column.name());
    if (found.narrow().contains(place)) return "System.Int64";
    if (found.edition() == Edition.FIRST) return types.plain(place.toString(), base(column));
    String truer = own.table().detail(column.name()).type();
    boolean named = found.types().containsKey(column.type());
    return types.rich(
        use(own, column, place),
        truer.endsWith("[]") ? truer : named ? column.type() : base(column));
  }

  /** An enum that is declared in place is its domain's, or that of the key that it refers to. */
  private ColumnTypes.Use use(Described own, Found.Column column, Place place) {
    String domain = own.table().detail(column.name()).domain();
    if (!domain.isEmpty()) return new ColumnTypes.Use(place.toString(), domain, Names.type(domain));
    Place source = place;
    // The limit ends a circle of keys.
    for (int step = 0;
        step < tables.size() && column.type().regionMatches(true, 0, "enum", 0, 4);
        step++) {
      Place parent = parents(source, column.type()).findFirst().orElse(null);
      if (parent == null) break;
      source = parent;
    }
    return new ColumnTypes.Use(
        place.toString(),
        source.toString(),
        Names.joined(tables.getOrDefault(source.table(), own).name(), source.column()));
  }

  private Stream<Place> parents(Place child, String type) {
    return Stream.ofNullable(tables.get(child.table()))
        .flatMap(own -> own.table().foreignKeys().stream())
        .filter(key -> key.columns().contains(child.column()) && !key.parentColumns().isEmpty())
        .map(
            key ->
                new Place(
                    key.parent(), key.parentColumns().get(key.columns().indexOf(child.column()))))
        .filter(
            parent ->
                Stream.ofNullable(tables.get(parent.table()))
                    .flatMap(other -> other.table().columns().stream())
                    .anyMatch(c -> c.name().equals(parent.column()) && c.type().equals(type)));
  }

  private static String base(Found.Column column) {
    return column.base().isEmpty() ? column.type() : column.base();
  }
}
