package dev.linnet.internal.model;

import dev.linnet.internal.eval.Operators;
import dev.linnet.internal.reflect.Classes;
import dev.linnet.internal.reflect.Handles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A record whose components are columns of its owner's table, or records like it. */
public final class Embedding {
  /**
   * What a mapping says of a component: that it is a column, that it is a record of its own, or
   * nothing.
   */
  interface Options {
    @Nullable ColumnModel column(Property component);

    /** Returns the prefix of a component that is embedded, or null. */
    @Nullable String prefix(Property component);

    Options inside(Property component);
  }

  /**
   * A member as the mapping declares it, before converters say which of its components are single
   * values.
   */
  public record Declared(Property member, String prefix, Options options) {}

  /**
   * One column of an embedded record.
   *
   * @param path the fields that lead to it from the entity's member
   * @param property it as a member of the entity, which is null where a record on the way is
   */
  public record Part(Embedding root, List<Field> path, Property property) {}

  private final Property member;
  private final Constructor<?> constructor;
  // For each component, its own embedding, or null for a column.
  private final List<@Nullable Embedding> components = new ArrayList<>();
  private final List<ColumnModel> columns = new ArrayList<>();

  private Embedding(Property member) {
    this.member = member;
    this.constructor = Handles.open(Classes.canonical(member.type()));
  }

  /** Returns the columns of a member, in the order of its components. */
  static List<ColumnModel> columns(
      Declared declared, Predicate<Class<?>> converted, List<String> faults) {
    Property member = declared.member();
    if (!isRecord(member, List.of(), faults)) return List.of();
    var root = new Embedding(member);
    root.add(root, declared, List.of(), converted, faults);
    return root.columns;
  }

  private static boolean isRecord(Property member, List<Field> path, List<String> faults) {
    boolean record = member.type().isRecord() && member.type().getRecordComponents().length > 0;
    boolean endless = path.stream().anyMatch(field -> field.getDeclaringClass() == member.type());
    if (!record || endless)
      faults.add(
          member
              + " is embedded, so it must be a record with components that does not hold itself: map it as JSON instead");
    return record && !endless;
  }

  private void add(
      Embedding root,
      Declared own,
      List<Field> above,
      Predicate<Class<?>> converted,
      List<String> faults) {
    for (RecordComponent component : member.type().getRecordComponents()) {
      Field field = Objects.requireNonNull(Classes.field(member.type(), component.getName()));
      Property property = Property.of(field);
      List<Field> path = Stream.concat(above.stream(), Stream.of(field)).toList();
      ColumnModel given = own.options().column(property);
      String prefix = own.options().prefix(property);
      if (prefix == null
          && given == null
          && field.getType().isRecord()
          && !converted.test(field.getType())) prefix = field.getName();
      Embedding inner =
          prefix != null && isRecord(property, path, faults) ? new Embedding(property) : null;
      components.add(inner);
      if (inner != null) {
        inner.add(
            root,
            new Declared(
                property,
                joined(own.prefix(), Objects.requireNonNull(prefix)),
                own.options().inside(property)),
            path,
            converted,
            faults);
      } else {
        ColumnModel column = given != null ? given : ColumnModel.plain(property, field.getName());
        root.columns.add(
            column.within(
                new Part(root, path, root.member.into(path)), joined(own.prefix(), column.name())));
      }
    }
  }

  private static String joined(String prefix, String name) {
    return prefix.isEmpty() || name.isEmpty() || prefix.endsWith("_")
        ? prefix + name
        : prefix + "_" + name;
  }

  /** Returns the entity's member, or for an inner record the component. */
  public Property member() {
    return member;
  }

  /**
   * Builds something for this record from something for each of its columns, which are taken in
   * order.
   */
  public <T extends @Nullable Object> T fold(
      Iterator<T> leaves, BiFunction<Constructor<?>, List<T>, T> record) {
    var parts = new ArrayList<T>();
    for (Embedding inner : components)
      parts.add(inner == null ? leaves.next() : inner.fold(leaves, record));
    return record.apply(constructor, parts);
  }

  /** Returns the record for the values of its columns; null if all are. */
  public @Nullable Object create(@Nullable Object[] values) {
    return this.<@Nullable Object>fold(Arrays.asList(values).iterator(), this::construct);
  }

  private @Nullable Object construct(Constructor<?> constructor, List<@Nullable Object> parts) {
    if (parts.stream().allMatch(Objects::isNull)) return null;
    Class<?> type = constructor.getDeclaringClass();
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i) == null && constructor.getParameterTypes()[i].isPrimitive())
        throw Operators.nullInPrimitive(
            type.getSimpleName()
                + "."
                + type.getRecordComponents()[i].getName()
                + ", in the columns "
                + columns.stream().map(ColumnModel::name).toList()
                + ",",
            constructor.getParameterTypes()[i]);
    }
    try {
      return constructor.newInstance(parts.toArray());
    } catch (ReflectiveOperationException e) {
      throw Handles.unchecked(e);
    }
  }

  /**
   * Gives an entity a record with new values for some of its columns. It is built once, as it may
   * check them together.
   */
  public void write(Object entity, Map<ColumnModel, @Nullable Object> changes) {
    member.write(
        entity,
        create(
            columns.stream()
                .map(c -> changes.containsKey(c) ? changes.get(c) : c.property().read(entity))
                .toArray()));
  }
}
