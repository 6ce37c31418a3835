package dev.linnet.internal.model;

import dev.linnet.TranslationException;
import dev.linnet.internal.bytecode.Body;
import dev.linnet.internal.reflect.Classes;
import dev.linnet.mapping.Association;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads mappings from annotations. */
public final class Annotations implements Mappings {
  @Override
  public @Nullable TableModel find(Class<?> type, List<String> faults) {
    Entity entity = type.getAnnotation(Entity.class);
    if (entity == null) return null;
    var columns = new ArrayList<ColumnModel>();
    var associations = new ArrayList<AssociationModel>();
    for (AccessibleObject member : members(type)) {
      Column column = member.getAnnotation(Column.class);
      Association association = member.getAnnotation(Association.class);
      Property property = column == null && association == null ? null : property(member, faults);
      if (property == null) continue;
      if (column != null) columns.add(column(property, column));
      if (association != null) associations.add(association(property, association));
    }
    String table = entity.table().isEmpty() ? type.getSimpleName() : entity.table();
    return new TableModel(
        type,
        entity.schema().isEmpty() ? null : entity.schema(),
        table,
        List.copyOf(columns),
        List.copyOf(associations));
  }

  @Override
  public String wayToMap() {
    return "annotate it with @Entity";
  }

  private static ColumnModel column(Property property, Column c) {
    String name = c.name().isEmpty() ? property.name() : c.name();
    return new ColumnModel(
        property, name, c.primaryKey(), c.generated(), c.version(), c.updateCheck(), c.autoSync());
  }

  private static AssociationModel association(Property property, Association a) {
    return new AssociationModel(
        property, List.of(a.thisKey()), List.of(a.otherKey()), a.foreignKey(), a.deleteOnNull());
  }

  private static @Nullable Property property(AccessibleObject annotated, List<String> faults) {
    var member = (java.lang.reflect.Member) annotated;
    boolean getter =
        member instanceof Method m && m.getParameterCount() == 0 && m.getReturnType() != void.class;
    if (Modifier.isStatic(member.getModifiers()) || !(getter || member instanceof Field)) {
      faults.add(
          Classes.describe(member)
              + " is mapped, but is no instance field or getter: move the annotation to one");
      return null;
    }
    return member instanceof Field f ? Property.of(f) : Property.of((Method) member);
  }

  /**
   * Returns fields and methods, a superclass's first. The order is fixed, because it is the order
   * of a composite key.
   */
  private static List<AccessibleObject> members(Class<?> type) {
    var members = new ArrayList<AccessibleObject>();
    if (type.getSuperclass() != null && type.getSuperclass() != Object.class)
      members.addAll(members(type.getSuperclass()));
    members.addAll(List.of(type.getDeclaredFields()));
    // An annotation on a record component is on both its field and its accessor.
    if (type.isRecord()) return members;
    List<Method> mapped =
        Stream.of(type.getDeclaredMethods())
            .filter(
                m ->
                    !m.isBridge()
                        && (m.isAnnotationPresent(Column.class)
                            || m.isAnnotationPresent(Association.class)))
            .toList();
    mapped.stream()
        .sorted(Comparator.comparingInt(Annotations::line).thenComparing(Method::getName))
        .forEach(members::add);
    return members;
  }

  /**
   * Reflection lists methods in no particular order, so the source's order comes from the class
   * file.
   */
  private static int line(Method method) {
    try {
      return Body.of(method).start().line();
    } catch (TranslationException e) {
      return e.line();
    }
  }
}
