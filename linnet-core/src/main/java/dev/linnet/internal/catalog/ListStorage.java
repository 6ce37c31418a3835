package dev.linnet.internal.catalog;

import dev.linnet.internal.dialect.ColumnInfo;
import dev.linnet.internal.dialect.JsonItems;
import dev.linnet.internal.dialect.SqlDialect;
import dev.linnet.internal.dialect.Stored;
import dev.linnet.internal.dialect.type.Labels;
import dev.linnet.internal.model.Converter;
import dev.linnet.internal.model.Structure;
import dev.linnet.internal.reflect.Classes;
import dev.linnet.internal.sql.Kind;
import dev.linnet.internal.sql.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Stores a List or a Set of plain values. */
final class ListStorage {
  private ListStorage() {}

  /** Returns the storage in a native array, or null if its items cannot be those of the member. */
  static @Nullable Storage inArray(
      ColumnInfo column,
      ColumnInfo items,
      SqlDialect dialect,
      java.lang.reflect.Type type,
      @Nullable Converter given) {
    Class<?> java = Classes.raw(Classes.argument(type, 0));
    Converter each =
        given == null && java.isEnum() && !items.details().labels().isEmpty()
            ? labelled(java, items.details().labels())
            : given;
    Stored item = dialect.schemas().stored(each == null ? java : each.stored(), items);
    // The driver reads the items, so SQL has no chance to convert them; but anything is its own
    // text.
    if (item == null || (item.load() != null && item.type().kind() != Kind.TEXT)) return null;
    boolean plain =
        item.load() == null
            && item.type().kind() == items.kind()
            && item.type().java() != Character.class;
    Type own =
        item.type()
            .nullable(true)
            .scale(
                item.type().scale() == Type.ANY_SCALE || item.type().kind() == Kind.DECIMAL
                    ? item.type().scale()
                    : -1);
    Stored list =
        Stored.as(Type.listOf(own).nullable(column.nullable()))
            .through(null, dialect.arrayCast(column))
            .sure(
                all ->
                    plain
                        && !own.kind().isTemporal()
                        && own.kind() != Kind.DECIMAL
                        && ((List<?>) all)
                            .stream().allMatch(value -> value == null || item.exact().test(value)));
    // Such items may have no equality.
    Stored text =
        items.kind() == null && items.details().labels().isEmpty()
            ? dialect.schemas().stored(String.class, column)
            : null;
    return new Storage(
        text == null ? list : list.partOf(text, null),
        converter(
            type,
            new Structure.Items(true, own, each, plain ? dialect.arrayContains(column) : null),
            "the column " + column.name()));
  }

  static Converter converter(java.lang.reflect.Type type, Structure.Items items, String label) {
    Class<?> java = Classes.raw(type);
    Converter each = items.converter();
    Function<Object, @Nullable Object> to =
        member -> {
          List<?> values =
              ((Collection<?>) member)
                  .stream().map(item -> each != null ? each.toStored(item) : copy(item)).toList();
          return items.array() ? values : JsonItems.write(values, items.item());
        };
    Function<Object, @Nullable Object> from =
        stored -> {
          List<?> values =
              items.array() ? (List<?>) stored : JsonItems.read((String) stored, items.item());
          if (values == null) return null;
          Collection<@Nullable Object> all =
              java == Set.class ? new LinkedHashSet<>() : new ArrayList<>(values.size());
          for (Object value : values) all.add(each != null ? each.fromStored(value) : copy(value));
          return all;
        };
    return new Converter(
        java,
        items.array() ? List.class : String.class,
        Structure.naming("write", label, to),
        Structure.naming("read", label, from),
        items);
  }

  /** Returns the converter between a Java enum and the labels of a native one. */
  static Converter labelled(Class<?> type, List<String> labels) {
    Map<String, String> byName = Labels.of(type, labels);
    var constants = new HashMap<String, Object>();
    for (Object constant : type.getEnumConstants())
      constants.put(label(constant, byName), constant);
    return new Converter(
        type,
        String.class,
        constant -> label(constant, byName),
        label -> {
          if (!constants.containsKey(label))
            throw new IllegalArgumentException(
                label + " is no constant of " + type.getSimpleName());
          return constants.get(label);
        });
  }

  private static String label(Object constant, Map<String, String> byName) {
    String name = ((Enum<?>) constant).name();
    return byName.getOrDefault(name, name);
  }

  /** A snapshot must not share an array with the member. */
  private static @Nullable Object copy(@Nullable Object item) {
    return item instanceof byte[] bytes ? bytes.clone() : item;
  }
}
