package dev.linnet.internal.generator.catalog;

import static java.util.Objects.requireNonNullElse;

import dev.linnet.internal.generator.dbml.Dbml;
import dev.linnet.internal.generator.names.Namer;
import dev.linnet.internal.generator.names.Names;
import dev.linnet.internal.model.Element;
import dev.linnet.internal.sql.TableName;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Describes routines as Function elements. */
record Routines(
    Map<TableName, Extractor.Described> tables,
    Namer typeNames,
    ColumnTypes types,
    Consumer<String> warn) {
  void describe(Element database, List<Found.Routine> routines) {
    routines.forEach(routine -> describe(database, routine));
    // Methods are named in this order.
    database.children().sort(Comparator.comparing(this::isLate));
  }

  private boolean isLate(Element e) {
    return !e.name().equals("Table")
        && ((!e.text("DbType").isEmpty() && types.isLate(e.text("DbType")))
            || e.children().stream().anyMatch(this::isLate));
  }

  private void describe(Element database, Found.Routine routine) {
    String method = Names.type(routine.name().name());
    Element function =
        new Element("Function", Extractor.PLACE)
            .set("Name", Dbml.bracketed(routine.name()))
            .set("Method", method);
    var result = new Element("ElementType", Extractor.PLACE);
    Extractor.Described table = routine.table() == null ? null : tables.get(routine.table());
    boolean whole = true;
    for (Found.Parameter parameter : routine.parameters()) {
      if (parameter.mode().equals("COLUMN")) {
        if (table != null) continue;
        whole &=
            typed(
                routine,
                result.add(new Element("Column", Extractor.PLACE)),
                parameter.name().isEmpty() ? "column" + result.children().size() : parameter.name(),
                parameter.type());
        continue;
      }
      Element own = function.add(new Element("Parameter", Extractor.PLACE));
      String name =
          parameter.name().isEmpty() ? "p" + function.children().size() : parameter.name();
      String place = routine.name() + "." + name;
      var use =
          new ColumnTypes.Use(place, routine.name() + "(" + name + ")", Names.joined(method, name));
      String type =
          parameter.mode().equals("IN")
              ? types.rich(use, parameter.type())
              : types.plain(place, parameter.type());
      whole &= typed(own, name, type, parameter.type());
      own.set(
          "Direction",
          parameter.mode().equals("OUT") ? "Out" : parameter.mode().equals("INOUT") ? "InOut" : "");
    }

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
    return typed(
        e, name, types.plain(routine.name() + (name.isEmpty() ? "" : "." + name), dbType), dbType);
  }

  private static boolean typed(Element e, String name, @Nullable String type, String dbType) {
    e.set("Name", name.isEmpty() ? "" : Dbml.bracketed(name))
        .set("Type", requireNonNullElse(type, ""))
        .set("DbType", dbType)
        .set("CanBeNull", e.name().equals("Column") ? "true" : "");
    return type != null;
  }
}
