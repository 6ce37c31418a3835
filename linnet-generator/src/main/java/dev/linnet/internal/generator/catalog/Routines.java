package dev.linnet.internal.generator.catalog;

import static java.util.Objects.requireNonNullElse;

import dev.linnet.internal.generator.dbml.Dbml;
import dev.linnet.internal.generator.names.Namer;
import dev.linnet.internal.generator.names.Names;
import dev.linnet.internal.model.Element;
import dev.linnet.internal.sql.TableName;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Describes routines as Function elements.
 *
 * @param types gives the .NET type for an owner and a database's type, or null
 */
record Routines(
    Map<TableName, Extractor.Described> tables,
    Namer typeNames,
    BiFunction<String, String, @Nullable String> types,
    Consumer<String> warn) {
  void describe(Element database, Found.Routine routine) {
    String method = Names.type(routine.name().name());
    Element function =
        new Element("Function", Extractor.PLACE)
            .set("Name", Dbml.bracketed(routine.name()))
            .set("Method", method);
    var result = new Element("ElementType", Extractor.PLACE);
    boolean whole = true;
    for (Found.Parameter parameter : routine.parameters()) {
      if (parameter.mode().equals("COLUMN")) {
        whole &=
            typed(
                routine,
                result.add(new Element("Column", Extractor.PLACE)),
                parameter.name().isEmpty() ? "column" + result.children().size() : parameter.name(),
                parameter.type());
        continue;
      }
      Element own = function.add(new Element("Parameter", Extractor.PLACE));
      whole &=
          typed(
              routine,
              own,
              parameter.name().isEmpty() ? "p" + function.children().size() : parameter.name(),
              parameter.type());
      own.set(
          "Direction",
          parameter.mode().equals("OUT") ? "Out" : parameter.mode().equals("INOUT") ? "InOut" : "");
    }
    Extractor.Described table = routine.table() == null ? null : tables.get(routine.table());
    boolean composable = !routine.procedure();
    if (table != null) {
      function.add(
          new Element("ElementType", Extractor.PLACE)
              .set("IdRef", table.type().set("Id", table.name()).text("Id")));
    } else if (routine.type().equals("void")) {
      function.add(new Element("Return", Extractor.PLACE).set("Type", "System.Void"));
      composable = false;
    } else if (!routine.type().isEmpty() && !routine.many()) {
      whole &=
          typed(routine, function.add(new Element("Return", Extractor.PLACE)), "", routine.type());
    } else if (!routine.type().isEmpty() || !result.children().isEmpty()) {
      // A set of bare values has one column, which is named after the function only while it has no
      // alias.
      composable &= !result.children().isEmpty();
      if (result.children().isEmpty())
        whole &=
            typed(
                routine,
                result.add(new Element("Column", Extractor.PLACE)),
                routine.name().name(),
                routine.type());
      function.add(result.set("Name", typeNames.take(method + "Result")));
    } else {
      function.set("HasMultipleResults", "true");
      composable = false;
    }
    if (whole) database.add(function.set("IsComposable", composable ? "true" : ""));
    else warn.accept(routine.name() + " is left out, for the types that it uses.");
  }

  private boolean typed(Found.Routine routine, Element e, String name, String dbType) {
    String type = types.apply(routine.name() + (name.isEmpty() ? "" : "." + name), dbType);
    e.set("Name", name.isEmpty() ? "" : Dbml.bracketed(name))
        .set("Type", requireNonNullElse(type, ""))
        .set("DbType", dbType)
        .set("CanBeNull", e.name().equals("Column") ? "true" : "");
    return type != null;
  }
}
