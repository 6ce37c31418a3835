package dev.linnet.internal.bind.set;

import dev.linnet.expression.Member;
import dev.linnet.expression.Parameter;
import dev.linnet.internal.bind.shape.Binder;
import dev.linnet.internal.bind.shape.Rows;
import dev.linnet.internal.bind.shape.Shape;
import dev.linnet.internal.catalog.EntityType;
import dev.linnet.internal.catalog.MappedColumn;
import dev.linnet.internal.eval.Eval;
import dev.linnet.internal.eval.Interpreter;
import dev.linnet.internal.model.Converter;
import dev.linnet.internal.normal.Term;
import dev.linnet.internal.reflect.Classes;
import dev.linnet.internal.sql.Alias;
import dev.linnet.internal.sql.Calc;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Kind;
import dev.linnet.internal.sql.Select;
import dev.linnet.internal.sql.Source;
import dev.linnet.internal.sql.Type;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sends a captured collection as a table: of plain values, of records of those, or of entities. */
final class LocalRows {
  /**
   * What the elements are at one position: their class, whether any is null, and the same for each
   * component.
   */
  private record Layout(Class<?> type, boolean nullable, int scale, List<Layout> parts) {}

  private final Binder b;
  private final Alias alias = new Alias();
  private final List<Type> types = new ArrayList<>(List.of(Type.INT));
  private final List<Function<Object, @Nullable Object>> readers = new ArrayList<>();

  private LocalRows(Binder b) {
    this.b = b;
  }

  static Rows of(Binder b, Term collection) {
    b.trace().needsValues();
    Term list = b.trace().derive(collection, List.class, LocalRows::toList);
    int longest = b.entities().dialect().longestList();
    if (b.trace().test(list, items -> ((List<?>) items).size() > longest)) {
      throw b.refuse(
          "a captured collection of more than " + longest + " elements as a table",
          "Test plain values with contains, which takes any number");
    }
    // With no element there is no class to go by, and no row to compute anything for.
    if (!b.trace().test(list, items -> !((List<?>) items).isEmpty())) {
      return new Rows(
          Select.from(new Source.Unit(new Alias())).where(Expr.FALSE), Term.Fixed.NULL, List.of());
    }
    return new LocalRows(b)
        .rows(
            list,
            (Layout)
                b.trace()
                    .look(
                        list, (items, values) -> layout((List<?>) Objects.requireNonNull(items))));
  }

  private Rows rows(Term list, Layout layout) {
    Term shape = shape(layout, element -> element);
    List<Function<Object, @Nullable Object>> columns = List.copyOf(readers);
    var source =
        new Source.Values(
            alias,
            b.trace().derive(list, List.class, items -> table((List<?>) items, columns)).index(),
            List.copyOf(types));
    return new Rows(
        Select.from(source).order(List.of(new Select.Order(source.column(0), false))),
        shape,
        List.of(source.column(0)));
  }

  private Term shape(Layout layout, Function<Object, @Nullable Object> read) {
    Class<?> type = layout.type();
    if (type == Void.class) return Term.Fixed.NULL;
    Converter converter = b.entities().converter(type);
    if (converter != null)
      return new Shape.Converted(
          converter,
          column(Type.of(converter.stored()).nullable(true), then(read, converter::toStored)));
    if (Kind.of(type) != null)
      return new Shape.Value(
          column(Type.of(type).nullable(layout.nullable()).scale(layout.scale()), read));
    Term value;
    if (b.entities().isMapped(type)) {
      EntityType entity = b.entities().of(type);
      var values = new ArrayList<Expr>();
      for (MappedColumn c : entity.columns())
        values.add(
            c.type().kind() == Kind.LIST
                ? Calc.nullOf(c.type())
                : column(
                    c.type().raw(false).nullable(true),
                    then(
                        read, row -> c.model().isDeferred() || !c.isOf(row) ? null : c.read(row))));
      // The objects cannot tell what their rows hold beyond their members.
      for (MappedColumn c : entity.held())
        values.add(Calc.nullOf(Objects.requireNonNull(c.held()).stored().type()));
      value = new Shape.Entity(entity, List.copyOf(values));
    } else if (type.isRecord()) {
      var parts = new ArrayList<Term>();
      for (RecordComponent component : type.getRecordComponents())
        parts.add(shape(layout.parts().get(parts.size()), then(read, reader(component))));
      value =
          b.java(
              Interpreter.construction(Classes.canonical(type)),
              parts,
              "a " + type.getSimpleName() + " as one SQL value");
    } else {
      throw b.refuse(
          "a captured collection of " + type.getSimpleName() + " as a table",
          "Map its elements to plain values or records, all of one class, first");
    }
    return layout.nullable()
        ? new Shape.Maybe(column(Type.INT.nullable(true), then(read, present -> 1)), value)
        : value;
  }

  private Expr column(Type given, Function<Object, @Nullable Object> read) {
    Type type =
        given.kind() == Kind.TEXT && given.collation() == null
            ? given.collation(Type.CAPTURED)
            : given;
    types.add(type);
    readers.add(read);
    return new Expr.Column(alias, Source.Values.name(readers.size()), type);
  }

  private static Layout layout(List<?> items) {
    List<?> present = items.stream().filter(Objects::nonNull).toList();
    Set<Class<?>> classes = present.stream().map(Classes::of).collect(Collectors.toSet());
    Class<?> type = classes.stream().reduce(LocalRows::common).orElse(Void.class);
    int scale =
        type == BigDecimal.class
            ? present.stream().mapToInt(d -> Math.max(((BigDecimal) d).scale(), 0)).max().orElse(0)
            : type == BigInteger.class ? 0 : -1;
    List<Layout> parts =
        !type.isRecord()
            ? List.of()
            : Stream.of(type.getRecordComponents())
                .map(c -> layout(present.stream().map(reader(c)).toList()))
                .toList();
    return new Layout(type, present.size() < items.size(), scale, parts);
  }

  private static Class<?> common(Class<?> one, Class<?> other) {
    Class<?> type = one;
    while (!type.isAssignableFrom(other)) type = type.getSuperclass();
    return type;
  }

  private static List<@Nullable Object[]> table(
      List<?> items, List<Function<Object, @Nullable Object>> columns) {
    var rows = new ArrayList<@Nullable Object[]>(items.size());
    for (Object item : items) {
      @Nullable Object[] row = new Object[columns.size() + 1];
      row[0] = rows.size();
      for (int i = 0; item != null && i < columns.size(); i++)
        row[i + 1] = columns.get(i).apply(item);
      rows.add(row);
    }
    return rows;
  }

  private static List<?> toList(Object source) {
    if (source instanceof Stream<?> stream) return stream.toList();
    var items = new ArrayList<@Nullable Object>();
    ((Iterable<?>) source).forEach(items::add);
    return items;
  }

  private static Function<Object, @Nullable Object> reader(RecordComponent component) {
    Field field =
        Objects.requireNonNull(Classes.field(component.getDeclaringRecord(), component.getName()));
    Eval read =
        Interpreter.node(
            new Member(new Parameter("record", field.getDeclaringClass()), field),
            List.of(in -> in[0]));
    return record -> read.run(new Object[] {record});
  }

  private static Function<Object, @Nullable Object> then(
      Function<Object, @Nullable Object> first, Function<Object, @Nullable Object> second) {
    return item -> {
      Object value = first.apply(item);
      return value == null ? null : second.apply(value);
    };
  }
}
