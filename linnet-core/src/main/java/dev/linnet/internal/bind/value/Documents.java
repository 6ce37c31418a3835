package dev.linnet.internal.bind.value;

import dev.linnet.expression.Member;
import dev.linnet.internal.bind.shape.Binder;
import dev.linnet.internal.bind.shape.Shape;
import dev.linnet.internal.eval.Interpreter;
import dev.linnet.internal.function.Jsons;
import dev.linnet.internal.model.Converter;
import dev.linnet.internal.model.Property;
import dev.linnet.internal.model.Structure;
import dev.linnet.internal.normal.Term;
import dev.linnet.internal.reflect.Classes;
import dev.linnet.internal.reflect.Place;
import dev.linnet.internal.sql.Calc;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Kind;
import dev.linnet.internal.sql.Logic;
import dev.linnet.internal.sql.Type;
import java.lang.reflect.Field;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The insides of lists and JSON: fields, items and entries. */
public final class Documents {
  // How a format must write these for SQL to read them.
  private static final Map<Object, String> SAMPLES =
      Map.of(
          LocalDate.of(2024, 2, 29),
          "2024-02-29",
          LocalTime.of(13, 5, 1),
          "13:05:01",
          LocalDateTime.of(2024, 2, 29, 13, 5, 1),
          "2024-02-29T13:05:01",
          Instant.ofEpochSecond(1),
          "1970-01-01T00:00:01Z",
          new UUID(1, 2),
          new UUID(1, 2).toString());

  private Documents() {}

  /** Returns the structure of a term that is a list or JSON, else null. */
  public static @Nullable Structure structure(Term term) {
    return term instanceof Shape.Converted c ? c.converter().structure() : null;
  }

  /** Reads a field of an object. */
  public static Term field(Binder b, Shape.Converted object, Member node) {
    Term written = written(b, object, node);
    Class<?> type = object.type();
    Field field = node.field();
    if (!type.isRecord() || isObject(field.getType()) || written instanceof Term.Client)
      return written;
    // The record's constructor may put a value right.
    List<Term> parts =
        Stream.of(type.getRecordComponents())
            .map(c -> Objects.requireNonNull(Classes.field(type, c.getName())))
            .map(f -> f.equals(field) ? written : written(b, object, new Member(node.target(), f)))
            .toList();
    Term value =
        b.env()
            .field(
                new Term.Made(
                    Interpreter.construction(Classes.canonical(type)), parts, null, false),
                field);
    return value == written
        ? value
        : Choices.choose(
            b, Jsons.isNull(object.stored()), Term.Fixed.NULL, value, Classes.box(field.getType()));
  }

  private static Term written(Binder b, Shape.Converted object, Member node) {
    Field field = node.field();
    Structure.Json json = structure(object) instanceof Structure.Json own ? own : null;
    String key = json == null ? null : json.format().key(object.type(), field);
    Expr at =
        key == null
            ? null
            : key.matches("\\w+")
                ? Calc.of(key)
                : Scalars.sql(b, new Term.Fixed(key, String.class));
    Term value =
        json == null || at == null
            ? null
            : inside(json.part(field.getGenericType()), object.stored(), at);
    if (json == null || at == null || value == null)
      return b.java(
          node,
          List.of(object),
          Classes.describe(field) + ", which SQL cannot find in its JSON as Java would");
    if (field.getType().isPrimitive()) {
      Expr plain = Scalars.sql(b, value);
      Expr zero =
          Scalars.sql(
              b, new Term.Fixed(Classes.zero(field.getType()), field.getType()), plain.type());
      value = new Shape.Value(Calc.coalesce(plain, zero));
    }
    Object initial = initial(json, field);
    if (!Objects.equals(initial, Classes.zero(field.getType())))
      value =
          Choices.choose(
              b,
              Jsons.has(object.stored(), at),
              value,
              new Term.Fixed(initial, field.getType()),
              field.getType());
    else if (!field.getType().isPrimitive()) return value;
    return Choices.choose(
        b, Jsons.isNull(object.stored()), Term.Fixed.NULL, value, Classes.box(field.getType()));
  }

  /**
   * Returns the item of a list at an index, or the value of a map at a key; null if SQL cannot read
   * it.
   */
  public static @Nullable Term item(Shape.Converted whole, Expr at) {
    if (structure(whole) instanceof Structure.Items items)
      return Converters.of(items.converter(), Jsons.value(whole.stored(), at, items.item()));
    var json = (Structure.Json) Objects.requireNonNull(structure(whole));
    return inside(
        json.part(Classes.argument(json.type(), Map.class.isAssignableFrom(whole.type()) ? 1 : 0)),
        whole.stored(),
        at);
  }

  private static @Nullable Term inside(Structure.Json part, Expr json, Expr at) {
    Class<?> type = Classes.box(Classes.raw(part.type()));
    Kind kind = Kind.of(type);
    if (kind == null)
      return isObject(type) ? new Shape.Converted(part.converter(), Jsons.node(json, at)) : null;
    if (type.isEnum()) return constant(part, type, Jsons.value(json, at, Type.TEXT));
    boolean readable =
        (kind.isNumber() && type != Duration.class)
            || kind == Kind.TEXT
            || kind == Kind.BOOLEAN
            || SAMPLES.entrySet().stream()
                .anyMatch(
                    e ->
                        e.getKey().getClass() == type
                            && part.format()
                                .write(e.getKey(), type)
                                .equals('"' + e.getValue() + '"'));
    return readable ? new Shape.Value(Jsons.value(json, at, Type.of(type))) : null;
  }

  /** What is written as neither an object nor an array is not JSON's to every database. */
  private static boolean isObject(Class<?> type) {
    return Place.isUsers(type)
        || Collection.class.isAssignableFrom(type)
        || Map.class.isAssignableFrom(type);
  }

  /** A format may give the constants other names. */
  private static @Nullable Term constant(Structure.Json part, Class<?> type, Expr text) {
    var labels = new HashMap<Object, String>();
    for (Object constant : type.getEnumConstants()) {
      String json = part.format().write(constant, type);
      if (!json.matches("\"[^\\\\]*\"")) return null;
      labels.put(constant, json.substring(1, json.length() - 1));
    }
    if (labels.entrySet().stream()
        .allMatch(e -> ((Enum<?>) e.getKey()).name().equals(e.getValue())))
      return new Shape.Value(Calc.exact(text.as(text.type().as(type))));
    return new Shape.Converted(
        new Converter(
            type,
            String.class,
            labels::get,
            Structure.naming(
                "read", part.label(), label -> part.format().read("\"" + label + '"', type))),
        Calc.exact(text));
  }

  /** Returns what a field holds where the JSON has no key for it. */
  private static @Nullable Object initial(Structure.Json json, Field field) {
    try {
      Object empty = json.format().read("{}", json.type());
      return empty == null ? Classes.zero(field.getType()) : Property.of(field).read(empty);
    } catch (IllegalArgumentException refused) {
      // Then no row that loads is without its keys.
      return Classes.zero(field.getType());
    }
  }

  /** Returns a record with the components of one in JSON, by which it is compared. */
  static Term rebuilt(Binder b, Shape.Converted whole) {
    if (!Classes.isPlainRecord(whole.type()) || holdsItself(whole.type(), new HashSet<>()))
      throw b.refuse(
          "a comparison of whole "
              + whole.type().getSimpleName()
              + " values, whose stored form may differ where they are equal",
          "Compare their members or their items");
    Term record =
        new Term.Made(
            Interpreter.construction(Classes.canonical(whole.type())),
            b.components(whole, whole.type()),
            null,
            false);
    return new Shape.Maybe(Calc.when(Logic.not(Jsons.isNull(whole.stored())), Calc.of(1)), record);
  }

  private static boolean holdsItself(Class<?> type, Set<Class<?>> above) {
    if (!type.isRecord()) return false;
    var path = new HashSet<>(above);
    return !path.add(type)
        || Stream.of(type.getRecordComponents()).anyMatch(c -> holdsItself(c.getType(), path));
  }

  /** Compares a list with a captured one, item by item; null if it is no such comparison. */
  static @Nullable Expr sameItems(Binder b, Shape.Converted list, Term other) {
    if (list.type() != List.class || !other.isLocal()) return null;
    int size =
        (Integer)
            b.trace()
                .look(
                    other,
                    (value, all) ->
                        value instanceof List<?> items ? Math.min(items.size(), 101) : -1);
    if (size < 0 || size > 100) return size < 0 ? Expr.FALSE : null;
    var tests =
        new ArrayList<>(List.of(Logic.test(Fn.EQUAL, Jsons.size(list.stored()), Calc.of(size))));
    for (int i = 0; i < size; i++) {
      int index = i;
      Term item = item(list, Calc.of(i));
      if (item == null) return null;
      tests.add(
          Equality.same(
              b,
              item,
              b.trace().derive(other, Object.class, items -> ((List<?>) items).get(index))));
    }
    return Logic.and(tests);
  }
}
