package dev.linnet.internal.catalog;

import dev.linnet.MappingException;
import dev.linnet.Out;
import dev.linnet.internal.dialect.ColumnInfo;
import dev.linnet.internal.dialect.SqlDialect;
import dev.linnet.internal.dialect.Stored;
import dev.linnet.internal.model.Converter;
import dev.linnet.internal.model.Property;
import dev.linnet.internal.reflect.Classes;
import dev.linnet.internal.reflect.Place;
import dev.linnet.internal.sql.Kind;
import dev.linnet.internal.sql.Type;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Embedded;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One value that a routine is sent.
 *
 * @param parameter the position of the method's parameter that it comes from
 * @param path the fields that lead to it, if that is an embedded record
 */
public record Argument(
    int parameter, List<Field> path, Stored stored, @Nullable Converter converter) {
  /**
   * @param declared the routine's own parameters, if the catalog tells them
   */
  static List<Argument> of(
      Method method, Storage.Finder storages, SqlDialect dialect, List<ColumnInfo> declared) {
    var all = new ArrayList<Argument>();
    for (int i = 0; i < method.getParameterCount(); i++) {
      java.lang.reflect.Parameter parameter = method.getParameters()[i];
      java.lang.reflect.Type type =
          parameter.getType() == Out.class
              ? Classes.argument(parameter.getParameterizedType(), 0)
              : parameter.getParameterizedType();
      for (List<Field> path :
          parameter.isAnnotationPresent(Embedded.class)
              ? paths(parameter.getType(), List.of(), storages)
              : List.of(List.<Field>of())) {
        Storage storage =
            storage(
                method,
                path.isEmpty() ? type : path.get(path.size() - 1).getGenericType(),
                storages,
                dialect,
                all.size() < declared.size() ? declared.get(all.size()) : null);
        all.add(
            new Argument(
                i,
                path,
                storage.stored().typed(storage.stored().type().nullable(true)),
                storage.converter()));
      }
    }
    return List.copyOf(all);
  }

  private static List<List<Field>> paths(
      Class<?> type, List<Field> above, Storage.Finder storages) {
    Field last = above.isEmpty() ? null : above.get(above.size() - 1);
    boolean whole =
        !type.isRecord()
            || storages.isPlain(type)
            || (last != null && last.isAnnotationPresent(Column.class))
            || above.stream().anyMatch(step -> step.getDeclaringClass() == type);
    if (whole) return List.of(above);
    return Stream.of(type.getRecordComponents())
        .map(c -> Objects.requireNonNull(Classes.field(type, c.getName())))
        .flatMap(
            field ->
                paths(
                    field.getType(),
                    Stream.concat(above.stream(), Stream.of(field)).toList(),
                    storages)
                    .stream())
        .toList();
  }

  private static Storage storage(
      Method method,
      java.lang.reflect.Type type,
      Storage.Finder storages,
      SqlDialect dialect,
      @Nullable ColumnInfo declared) {
    Class<?> java = Classes.raw(type);
    boolean json = !storages.isPlain(type);
    if (json
        && !Place.isUsers(java)
        && !Map.class.isAssignableFrom(java)
        && !Collection.class.isAssignableFrom(java))
      throw new MappingException(
          Classes.describe(method)
              + " takes a "
              + java.getSimpleName()
              + ": use one of the stored types, or register a converter.",
          null);
    Class<?> owner = method.getDeclaringClass();
    Storage usual =
        storages.usual(
            type,
            json,
            owner,
            "an argument of " + method.getName(),
            declared == null ? dialect.hasArrays() : declared.details().element() != null);
    if (declared == null) return usual;
    if (java.isEnum() && usual.converter() == null && !declared.details().labels().isEmpty())
      usual =
          new Storage(
              Stored.as(Type.TEXT), ListStorage.labelled(java, declared.details().labels()));
    Storage array =
        usual.stored().type().kind() == Kind.LIST
            ? storages.in(declared, dialect, type, false, owner)
            : null;
    return array != null
        ? array
        : new Storage(
            usual.stored().through(null, dialect.argumentCast(usual.stored().type(), declared)),
            usual.converter());
  }

  public Type type() {
    return stored.type();
  }

  /** Returns the value to send, given that of its parameter. */
  public @Nullable Object value(@Nullable Object given) {
    Object value = given;
    for (Field step : path) value = value == null ? null : Property.of(step).read(value);
    return converter == null ? value : converter.toStored(value);
  }
}
