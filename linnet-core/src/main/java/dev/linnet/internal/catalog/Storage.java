package dev.linnet.internal.catalog;

import dev.linnet.MappingException;
import dev.linnet.internal.dialect.ColumnInfo;
import dev.linnet.internal.dialect.SqlDialect;
import dev.linnet.internal.dialect.Stored;
import dev.linnet.internal.model.Converter;
import dev.linnet.internal.model.Structure;
import dev.linnet.internal.reflect.Classes;
import dev.linnet.internal.sql.Kind;
import dev.linnet.internal.sql.Type;
import dev.linnet.mapping.JsonFormat;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a member's values get into a column: by a converter, if they need one, and then by the
 * column's type.
 */
public record Storage(Stored stored, @Nullable Converter converter) {
  /** Works out the storage for members of any type. */
  public static final class Finder {
    private final Map<Class<?>, Converter> converters;
    private volatile @Nullable JsonFormat format;

    Finder(Map<Class<?>, Converter> converters, @Nullable JsonFormat format) {
      this.converters = converters;
      this.format = format;
    }

    /** Returns whether values of a type can be stored without being JSON. */
    public boolean isPlain(java.lang.reflect.Type type) {
      return isValue(Classes.raw(type)) || (isList(type) && isValue(item(type)));
    }

    /**
     * Returns the storage in a column, or null if that cannot hold the type.
     *
     * @param owner the class whose loader may have a format for JSON
     */
    public @Nullable Storage in(
        ColumnInfo column,
        SqlDialect dialect,
        java.lang.reflect.Type type,
        boolean json,
        Class<?> owner) {
      String label = "the column " + column.name();
      ColumnInfo items = column.details().element();
      if (!json && isList(type) && items != null)
        return ListStorage.inArray(column, items, dialect, type, converters.get(item(type)));
      Converter converter = converter(type, json, owner, label, false);
      Stored stored =
          dialect
              .schemas()
              .stored(converter == null ? Classes.raw(type) : converter.stored(), column);
      // A SET has commas between its items.
      return stored == null
              || (converter != null && converter.structure() != null && column.is("set"))
          ? null
          : new Storage(stored, converter);
    }

    /** Returns the storage that Linnet would create. */
    public Storage usual(
        java.lang.reflect.Type type, boolean json, Class<?> owner, String label, boolean arrays) {
      Converter converter = converter(type, json, owner, label, arrays);
      Type own =
          converter != null
                  && converter.structure() instanceof Structure.Items items
                  && items.array()
              ? Type.listOf(items.item())
              : Type.of(converter == null ? Classes.raw(type) : converter.stored());
      return new Storage(Stored.as(own), converter);
    }

    private @Nullable Converter converter(
        java.lang.reflect.Type type, boolean json, Class<?> owner, String label, boolean array) {
      if (json) return new Structure.Json(format(owner), type, label).converter();
      if (!isList(type)) return converters.get(Classes.raw(type));
      Converter each = converters.get(item(type));
      return ListStorage.converter(
          type,
          new Structure.Items(
              array, Type.of(each == null ? item(type) : each.stored()).nullable(true), each, null),
          label);
    }

    private boolean isValue(Class<?> type) {
      return Kind.of(type) != null || converters.containsKey(type);
    }

    private boolean isList(java.lang.reflect.Type type) {
      Class<?> raw = Classes.raw(type);
      return (raw == List.class || raw == Set.class) && !converters.containsKey(raw);
    }

    private static Class<?> item(java.lang.reflect.Type list) {
      return Classes.raw(Classes.argument(list, 0));
    }

    private JsonFormat format(Class<?> owner) {
      JsonFormat known = format;
      if (known != null) return known;
      known =
          ServiceLoader.load(JsonFormat.class, owner.getClassLoader())
              .findFirst()
              .or(
                  () ->
                      ServiceLoader.load(JsonFormat.class, JsonFormat.class.getClassLoader())
                          .findFirst())
              .orElseThrow(
                  () ->
                      new MappingException(
                          owner.getSimpleName()
                              + " has JSON, and nothing is there to write it. Add dev.linnet:linnet-jackson to the dependencies, or call Database.Builder.json.",
                          null));
      format = known;
      return known;
    }
  }
}
