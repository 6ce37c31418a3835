package dev.linnet.internal.bind;

import dev.linnet.expression.Call;
import dev.linnet.expression.Constant;
import dev.linnet.expression.NewArray;
import dev.linnet.internal.catalog.EntityType;
import dev.linnet.internal.catalog.Link;
import dev.linnet.internal.catalog.MappedColumn;
import dev.linnet.internal.query.Operator;
import dev.linnet.internal.sql.Alias;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Logic;
import dev.linnet.internal.sql.Select;
import dev.linnet.internal.sql.Source;
import dev.linnet.internal.sql.Type;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Linnet's own queries, which find rows by a list of keys. Each key is an array that starts with an
 * ordinal, and each result is a pair of that ordinal and what was found.
 */
public final class Lookups {
  private static final Method RELATED = method("related");
  private static final Method STORED = method("stored");

  private Lookups() {}

  /** Returns the query for the entities at the other end of an association. */
  public static Call related(Link link, List<Object[]> keys, boolean tracked) {
    return new Call(
        null,
        RELATED,
        List.of(Constant.of(link), new Constant(keys, List.class), Constant.of(tracked)));
  }

  /** Returns the query for the columns of rows, as arrays, by primary key. */
  public static Call stored(EntityType type, List<Object[]> keys, boolean locks) {
    return new Call(
        null,
        STORED,
        List.of(Constant.of(type), new Constant(keys, List.class), Constant.of(locks)));
  }

  static Bound bind(Binder b, String name, List<Shape> operands) {
    Object subject = Objects.requireNonNull(b.trace.valueOf(operands.get(0)));
    boolean flag = b.trace.isTrue(operands.get(2));
    EntityType type = subject instanceof Link link ? link.target() : (EntityType) subject;
    List<MappedColumn> given = subject instanceof Link link ? link.thisKey() : type.key();
    List<MappedColumn> matched = subject instanceof Link link ? link.otherKey() : type.key();
    var keys =
        new Source.Values(
            new Alias(),
            b.trace.slot(operands.get(1)),
            Stream.concat(Stream.of(Type.INT), given.stream().map(MappedColumn::type)).toList());
    Rows table = Rows.of(type);
    var row = (Shape.Entity) table.shape();
    for (int i = 0; i < given.size(); i++)
      table =
          Filters.where(
              table, Logic.test(Fn.EQUAL, row.columns(matched).get(i), keys.column(i + 1)));
    boolean related = name.equals("related");
    if (related && ((Link) subject).model().isSet())
      table = table.with(table.select().order(table.totalOrder()));
    Rows rows = Joins.join(new Rows(Select.from(keys), Shape.Fixed.NULL, List.of()), table);
    Shape found =
        related
            ? row
            : b.java(
                new NewArray(Object.class, List.of()),
                row.columns().stream().<Shape>map(Shape.Value::new).toList(),
                "a row");
    Alias locked = !related && flag ? table.select().from().get(0).source().alias() : null;
    return new Bound(
        rows.with(Filters.pair(b, new Shape.Value(keys.column(0)), found)),
        Operator.TO_LIST,
        related && flag,
        locked);
  }

  private static Method method(String name) {
    return Stream.of(Lookups.class.getDeclaredMethods())
        .filter(m -> m.getName().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
