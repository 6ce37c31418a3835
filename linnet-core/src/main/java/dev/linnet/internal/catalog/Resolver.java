package dev.linnet.internal.catalog;

import dev.linnet.internal.dialect.ColumnInfo;
import dev.linnet.internal.dialect.Schemas;
import dev.linnet.internal.dialect.Stored;
import dev.linnet.internal.model.ColumnModel;
import dev.linnet.internal.model.TableModel;
import dev.linnet.internal.sql.Kind;
import dev.linnet.internal.sql.TableName;
import dev.linnet.internal.sql.Type;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds one mapping's table and columns, noting every fault. */
final class Resolver {
  private final TableModel model;
  private final Schemas schemas;
  private final List<String> faults;
  private final List<MappedColumn> columns = new ArrayList<>();
  private TableName table;
  private String home = "";

  Resolver(TableModel model, Schemas schemas, List<String> faults) {
    this.model = model;
    this.schemas = schemas;
    this.faults = faults;
    this.table = new TableName(model.schema(), model.name());
  }

  TableName table() {
    return table;
  }

  /** Returns the schema that the table was found in. */
  String home() {
    return home;
  }

  List<MappedColumn> columns() {
    return columns;
  }

  void asWritten() {
    for (ColumnModel column : storable()) {
      Class<?> java = column.property().type();
      Type type = Type.of(java).nullable(!java.isPrimitive() && !column.primaryKey());
      add(column, column.name(), Stored.as(type.kind() == Kind.TEXT ? type.collation("") : type));
    }
  }

  void against(Connection connection) throws SQLException {
    String owner = model.type().getSimpleName();
    String schema =
        model.schema() == null
            ? null
            : find(owner, "schema", model.schema(), schemas.names(connection));
    if (schema == null && model.schema() != null) return;
    var homes = new LinkedHashMap<String, String>();
    for (String candidate : schema != null ? List.of(schema) : schemas.searchPath(connection)) {
      for (String name : schemas.tables(connection, candidate)) homes.putIfAbsent(name, candidate);
    }
    String name = find(owner, "table", model.name(), homes.keySet());
    if (name == null) return;
    table = new TableName(schema, name);
    home = Objects.requireNonNull(homes.get(name));
    var found = new LinkedHashMap<String, ColumnInfo>();
    schemas.columns(connection, home, name).forEach(column -> found.put(column.name(), column));
    for (ColumnModel column : storable()) {
      ColumnInfo info =
          found.get(
              find(
                  column.property().toString(),
                  "column of " + name,
                  column.name(),
                  found.keySet()));
      if (info != null) resolve(column, info);
    }
  }

  private void resolve(ColumnModel column, ColumnInfo info) {
    Class<?> java = column.property().type();
    // A view reports every column as nullable, its key too.
    ColumnInfo known = column.primaryKey() ? info.required() : info;
    Stored stored = schemas.stored(java, known);
    if (stored != null) add(column, info.name(), stored);
    else
      faults.add(
          "%s is of type %s, which %s.%s of type %s cannot hold: change the type of either"
              .formatted(
                  column.property(), java.getSimpleName(), table, info.name(), info.typeName()));
  }

  private void add(ColumnModel column, String name, Stored stored) {
    for (MappedColumn other : columns) {
      if (other.name().equals(name))
        faults.add(
            column.property()
                + " and "
                + other.property()
                + " are both mapped to "
                + name
                + ": keep one");
    }
    columns.add(new MappedColumn(columns.size(), column, name, stored));
  }

  private List<ColumnModel> storable() {
    return model.columns().stream()
        .filter(column -> Kind.of(column.property().type()) != null)
        .toList();
  }

  private @Nullable String find(
      String owner, String what, String wanted, Collection<String> names) {
    List<String> matches = NameMatch.matches(wanted, names);
    if (matches.size() == 1) return matches.get(0);
    faults.add(
        matches.isEmpty()
            ? "%s: there is no %s named %s; the nearest names are %s"
                .formatted(owner, what, wanted, NameMatch.nearest(wanted, names))
            : "%s: the %s named %s could be any of %s; give the exact name"
                .formatted(owner, what, wanted, matches));
    return null;
  }
}
