package dev.linnet.internal.model;

import dev.linnet.internal.reflect.Classes;
import dev.linnet.internal.sql.Kind;
import java.lang.reflect.Modifier;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds everything that is wrong with a mapping, as far as that can be known without a database.
 */
public final class Checks {
  private Checks() {}

  public static void check(TableModel table, Mappings mappings, List<String> faults) {
    Class<?> type = table.type();
    String name = type.getSimpleName();
    if (table.columns().isEmpty())
      faults.add(name + " maps no column: mark its members with @Column");
    if (Modifier.isAbstract(type.getModifiers()))
      faults.add(name + " is abstract: map a class that can be created");
    else if (Stream.of(type.getDeclaredConstructors()).noneMatch(c -> c.getParameterCount() == 0)) {
      faults.add(
          name
              + " has no constructor without parameters: add one, which may be private, and make a nested class static");
    }
    if (table.columns().stream().filter(ColumnModel::version).count() > 1)
      faults.add(name + " has several version columns: keep one");
    table.columns().forEach(column -> check(column, faults));
    table.associations().forEach(association -> check(table, association, mappings, faults));
  }

  private static void check(ColumnModel column, List<String> faults) {
    Property property = column.property();
    Kind kind = Kind.of(property.type());
    if (kind == null) {
      faults.add(
          property
              + " is of type "
              + property.type().getSimpleName()
              + ", which no column can hold: use one of the stored types");
    } else if (column.version()
        && !column.generated()
        && (!kind.isWhole() || property.type() == Duration.class)) {
      faults.add(
          property
              + " is a version that Linnet cannot count up: make it a whole number, or mark it generated");
    }
    if (property.set() == null)
      faults.add(property + " cannot be set: add a setter, or map its field");
    if (column.version() && column.primaryKey())
      faults.add(property + " is both key and version: use two columns");
  }

  private static void check(
      TableModel table, AssociationModel association, Mappings mappings, List<String> faults) {
    Property property = association.property();
    Class<?> target = association.target();
    if (target == null) {
      faults.add(
          property + " is an association: declare it as EntityRef<Other> or EntitySet<Other>");
      return;
    }
    TableModel other = mappings.find(target, new ArrayList<>());
    if (other == null) {
      faults.add(
          property
              + " leads to "
              + target.getSimpleName()
              + ", which is not mapped: "
              + mappings.wayToMap());
      return;
    }
    if (association.isSet() && association.foreignKey())
      faults.add(
          property
              + " is a set, so its key is not the foreign key: say foreignKey on the other end");
    List<ColumnModel> mine = key(property, "thisKey", table, association.thisKey(), faults);
    List<ColumnModel> theirs = key(property, "otherKey", other, association.otherKey(), faults);
    if (!mine.isEmpty() && !theirs.isEmpty() && !kinds(mine).equals(kinds(theirs))) {
      faults.add(
          property
              + " joins "
              + names(mine)
              + " to "
              + names(theirs)
              + ": name keys of the same number and types");
    }
  }

  private static List<ColumnModel> key(
      Property property,
      String option,
      TableModel table,
      List<String> members,
      List<String> faults) {
    List<ColumnModel> key = table.key(members);
    if (!key.isEmpty() && key.size() >= members.size()) return key;
    faults.add(
        members.isEmpty()
            ? property
                + " needs "
                + option
                + ", as "
                + table.type().getSimpleName()
                + " has no primary key"
            : property
                + " has "
                + option
                + " "
                + members
                + ": name members out of "
                + names(table.columns()));
    return List.of();
  }

  private static List<Class<?>> kinds(List<ColumnModel> key) {
    return key.stream()
        .<Class<?>>map(c -> Classes.box(c.property().type()))
        .map(t -> t == Integer.class || t == Short.class ? Long.class : t)
        .collect(Collectors.toList());
  }

  private static List<String> names(List<ColumnModel> columns) {
    return columns.stream().map(c -> c.property().toString()).toList();
  }
}
