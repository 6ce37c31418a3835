package dev.linnet.internal.catalog;

import dev.linnet.MappingException;
import dev.linnet.Query;
import dev.linnet.internal.dialect.ColumnInfo;
import dev.linnet.internal.dialect.Routines;
import dev.linnet.internal.dialect.Schemas;
import dev.linnet.internal.dialect.SqlDialect;
import dev.linnet.internal.model.RoutineModel;
import dev.linnet.internal.reflect.Classes;
import dev.linnet.internal.reflect.NameMatch;
import dev.linnet.internal.sql.TableName;
import java.lang.reflect.Method;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A routine as the catalog has it.
 *
 * @param columns for a function that yields a table, its columns; empty without a connection
 * @param arguments what is sent for the method's parameters
 */
public record StoredRoutine(
    Method method,
    TableName name,
    boolean procedure,
    List<ColumnInfo> columns,
    List<Argument> arguments) {

  static StoredRoutine find(
      RoutineModel model, Catalog catalog, SqlDialect dialect, @Nullable Connection connection)
      throws SQLException {
    Method method = model.method();
    boolean table = method.getReturnType() == Query.class;
    if (table && !dialect.hasTableFunctions()) {
      throw new MappingException(
          Classes.describe(method)
              + " returns a Query, but "
              + dialect
              + " has no functions that yield tables. Use a view, or a procedure that returns a List.",
          null);
    }
    List<Argument> written = Argument.of(method, catalog.storages(), dialect, List.of());
    if (connection == null)
      return new StoredRoutine(
          method,
          new TableName(
              model.schema() == null ? dialect.routineSchema() : model.schema(), model.name()),
          false,
          List.of(),
          written);
    Schemas schemas = dialect.schemas();
    var faults = new ArrayList<String>();
    String schema =
        model.schema() == null
            ? null
            : NameMatch.find(
                Classes.describe(method),
                "schema",
                model.schema(),
                schemas.names(connection),
                faults);
    var procedures = new LinkedHashMap<String, Boolean>();
    var homes = new HashMap<String, String>();
    for (String home : schema != null ? List.of(schema) : schemas.searchPath(connection)) {
      schemas
          .routines(connection, home)
          .forEach(
              (routine, isProcedure) -> {
                procedures.putIfAbsent(routine, isProcedure);
                homes.putIfAbsent(routine, home);
              });
    }
    String found =
        NameMatch.find(
            Classes.describe(method),
            "procedure or function on " + dialect,
            model.name(),
            procedures.keySet(),
            faults);
    if (found == null || !faults.isEmpty()) throw new MappingException(faults.get(0) + ".", null);
    var name = new TableName(dialect.routineSchema() != null ? homes.get(found) : schema, found);
    boolean procedure = Boolean.TRUE.equals(procedures.get(found));
    List<ColumnInfo> declared =
        schemas.parameters(
            connection, Objects.requireNonNull(homes.get(found)), found, written.size());
    List<Argument> arguments = Argument.of(method, catalog.storages(), dialect, declared);
    return new StoredRoutine(
        method,
        name,
        procedure,
        table && !procedure
            ? Routines.columns(
                dialect, connection, name, arguments.stream().map(Argument::stored).toList())
            : List.of(),
        arguments);
  }
}
