package dev.linnet.internal.generator.catalog;

import static java.util.Objects.requireNonNullElse;

import dev.linnet.Dialect;
import dev.linnet.internal.dialect.known.Dialects;
import dev.linnet.internal.generator.dbml.Dbml;
import dev.linnet.internal.generator.dbml.Notes;
import dev.linnet.internal.generator.names.Inflection;
import dev.linnet.internal.generator.names.Namer;
import dev.linnet.internal.generator.names.Names;
import dev.linnet.internal.generator.names.Types;
import dev.linnet.internal.model.Element;
import dev.linnet.internal.sql.TableName;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Describes a catalog as DBML. */
public final class Extractor {
  static final String PLACE = "the database";

  private final Found found;
  private final Selection selection;
  private final Consumer<String> warn;
  private final Namer typeNames = new Namer();
  private final Map<TableName, Described> described = new LinkedHashMap<>();

  /** A table, its Type element, and what names the members of that. */
  record Described(Found.Table table, Element type, Namer members) {
    /** Returns the members of these columns; none if one of them is left out. */
    List<Element> columns(List<String> names) {
      List<Element> all = type.all("Column");
      List<Element> columns =
          names.stream()
              .flatMap(
                  name ->
                      all.stream()
                          .filter(c -> Dbml.column(c).equalsIgnoreCase(name))
                          .min(Comparator.comparing(c -> !Dbml.column(c).equals(name)))
                          .stream())
              .toList();
      return columns.size() == names.size() ? columns : List.of();
    }

    String name() {
      return type.text("Name");
    }
  }

  private Extractor(Found found, Selection selection, Consumer<String> warn) {
    this.found = found;
    this.selection = selection;
    this.warn = warn;
  }

  public static Element describe(Found found, Selection selection, Consumer<String> warn) {
    var extractor = new Extractor(found, selection, warn);
    Element database =
        new Element("Database", PLACE)
            .set("Name", found.name())
            .set("Provider", Dialects.of(found.dialect()).toString());
    found.tables().forEach(table -> extractor.table(database, table));
    new ForeignKeys(extractor.described, found.edition(), selection.inflection(found.edition()))
        .describe();
    extractor.described.values().forEach(Extractor::indexes);
    var routines = new Routines(extractor.described, extractor.typeNames, extractor::type, warn);
    found.routines().forEach(routine -> routines.describe(database, routine));
    if (database.children().isEmpty())
      warn.accept("Nothing was found. Check the URL, the schemas and the patterns.");
    found.edition().mark(database);
    return database;
  }

  private void table(Element database, Found.Table table) {
    Inflection inflection = selection.inflection(found.edition());
    String name = inflection.singular(Names.type(table.name().name()));
    var own = new Described(table, new Element("Type", PLACE), new Namer());
    for (Found.Column column : table.columns()) {
      String type =
          type(
              table.name() + "." + column.name(),
              column.base().isEmpty() ? column.type() : column.base());
      if (type != null) own.type().add(column(own, column, type));
    }
    if (own.type().children().isEmpty()) {
      warn.accept(table.name() + " has no column that can be mapped, so it is left out.");
      return;
    }
    List<Element> key =
        table.view()
            ? List.of()
            : table
                .keys()
                .map(own::columns)
                .filter(k -> !k.isEmpty())
                .findFirst()
                .orElse(List.of());
    key.forEach(column -> column.set("IsPrimaryKey", "true"));
    if (key.isEmpty() && !table.view())
      warn.accept(table.name() + " has no primary key that can be mapped, so it can only be read.");
    else if (!table.view()) version(own);
    own.type()
        .set(
            "Name",
            typeNames.take(
                name, Names.type(requireNonNullElse(table.name().schema(), "table")) + name));
    Element element =
        database.add(
            new Element("Table", PLACE)
                .set("Name", Dbml.bracketed(table.name()))
                .set("Member", inflection.plural(own.name())));
    element.add(own.type());
    Notes.add(element, "", table.detail("").comment(), "");
    table
        .columns()
        .forEach(c -> Notes.add(element, c.name(), table.detail(c.name()).comment(), ""));
    described.put(table.name(), own);
  }

  private static Element column(Described table, Found.Column column, String type) {
    String member =
        table
            .members()
            .take(Dbml.isPlain(column.name()) ? column.name() : Names.type(column.name()));
    String dbType =
        column.type()
            + (column.nullable() ? "" : " NOT NULL")
            + (column.identity() ? " IDENTITY" : "")
            + (column.initial().isEmpty() ? "" : " DEFAULT " + column.initial())
            + (column.onUpdate().isEmpty() ? "" : " ON UPDATE " + column.onUpdate());
    boolean generated =
        column.identity() || !column.expression().isEmpty() || !column.onUpdate().isEmpty();
    return new Element("Column", PLACE)
        .set("Name", Dbml.bracketed(column.name()))
        .set("Member", member.equals(column.name()) ? "" : member)
        .set("Type", type)
        .set("DbType", dbType.strip())
        .set("IsDbGenerated", generated ? "true" : "")
        .set("CanBeNull", String.valueOf(column.nullable()))
        .set("Expression", column.expression());
  }

  /** Returns the .NET type for a column or a parameter, or null if nothing can hold it. */
  private @Nullable String type(String owner, String dbType) {
    String name = Types.bare(dbType);
    Dialect dialect = found.dialect();
    if ((dialect == Dialect.MARIADB || dialect == Dialect.MYSQL) && name.startsWith("float"))
      return "System.Single";
    boolean foreign =
        (dialect == Dialect.H2 && name.startsWith("json"))
            || (dialect == Dialect.POSTGRESQL && name.startsWith("bit"));
    String type = foreign ? null : Types.dotNet(name);
    if (type != null) return type;
    boolean text =
        dialect == Dialect.SQLITE
            || (dialect == Dialect.POSTGRESQL && !name.matches("bit(\\(.*)?|time\\b.*"));
    warn.accept(
        owner
            + " is of the type "
            + (dbType.isEmpty() ? "(none)" : dbType)
            + ", which Linnet does not know, so it is "
            + (text ? "mapped as text." : "left out."));
    return text ? "System.String" : null;
  }

  private void version(Described own) {
    Found.Table table = own.table();
    for (Element column : own.type().all("Column")) {
      String name = Dbml.column(column);
      boolean keyed =
          table.indexes().stream().anyMatch(i -> i.unique() && i.columns().contains(name))
              || table.foreignKeys().stream().anyMatch(k -> k.columns().contains(name));
      boolean counted =
          Selection.matches(selection.versions(), name)
              && column.text("Type").matches("System.U?Int\\d+")
              && !keyed
              && !Dbml.is(column, "CanBeNull")
              && !Dbml.is(column, "IsDbGenerated");
      if (!counted && !Types.bare(column.text("DbType")).equals("rowversion")) continue;
      if (counted && name.equalsIgnoreCase("version"))
        warn.accept(
            table.name()
                + "."
                + name
                + " is taken for the row's version, which each update counts up. If it is none, name the version columns.");
      column.set("IsVersion", "true");
      return;
    }
  }

  /**
   * An index on just a foreign key is left out, since some databases make one unasked, and so does
   * Linnet.
   */
  private static void indexes(Described own) {
    var notes = new TreeMap<String, Element>();
    for (Found.Index index : own.table().indexes()) {
      boolean implied =
          index.columns().equals(own.table().key())
              || (!index.unique()
                  && own.table().foreignKeys().stream()
                      .anyMatch(key -> key.columns().equals(index.columns())));
      String members = ForeignKeys.key(own.columns(index.columns()));
      if (implied || members.isEmpty()) continue;
      notes.putIfAbsent(
          members + " " + index.unique(),
          new Element(Element.INDEX, PLACE)
              .set("Name", index.unique() ? "" : index.name())
              .set("Members", members)
              .set("IsUnique", index.unique() ? "true" : ""));
    }
    own.type().children().addAll(notes.values());
  }
}
