package dev.linnet.internal.bind.set;

import dev.linnet.Query;
import dev.linnet.expression.Call;
import dev.linnet.internal.bind.Binder;
import dev.linnet.internal.bind.filter.Filters;
import dev.linnet.internal.bind.group.Aggregates;
import dev.linnet.internal.bind.shape.Rows;
import dev.linnet.internal.bind.shape.Shape;
import dev.linnet.internal.bind.value.Comparing;
import dev.linnet.internal.bind.value.Equality;
import dev.linnet.internal.bind.value.Scalars;
import dev.linnet.internal.dialect.SqlDialect;
import dev.linnet.internal.model.Converter;
import dev.linnet.internal.sql.Calc;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Kind;
import dev.linnet.internal.sql.Logic;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** {@code contains}, for rows and for captured collections of any size. */
public final class Membership {
  /**
   * A captured collection's values that the column could hold, in chunks that one parameter can.
   */
  private record Candidates(List<List<Object>> chunks, boolean hasNull) {}

  private Membership() {}

  public static Shape contains(Binder b, Call call, List<Shape> operands) {
    return b.sqlOrJava(call, operands, () -> contains(b, operands.get(0), operands.get(1)));
  }

  public static Expr contains(Binder b, Shape collection, Shape item) {
    List<Shape> listed = collection.isLocal() ? null : Sequences.listed(collection);
    if (listed != null)
      return Logic.join(
          Fn.OR, listed.stream().map(element -> Equality.same(b, element, item)).toList());
    if (collection.isLocal()) {
      if (b.trace.test(
          collection, c -> c instanceof java.util.SortedSet<?> set && set.comparator() != null)) {
        throw b.refuse("contains on a set with a comparator of its own", "Copy it into a list");
      }
      if (item instanceof Shape.Converted c && !Sequences.isSql(b, collection)) {
        Converter converter = c.converter();
        Shape stored =
            b.trace.derive(
                collection,
                List.class,
                all ->
                    Query.of((Iterable<?>) all)
                        .where(v -> v == null || converter.type().isInstance(v))
                        .select(converter::toStored)
                        .toList());
        return in(b, stored, c.stored());
      }
      if (Kind.of(item.type()) != null && !Sequences.isSql(b, collection))
        return in(b, collection, Scalars.sql(b, item));
    }
    return contains(b, Sequences.rows(b, collection), item);
  }

  public static Expr contains(Binder b, Rows given, Shape item) {
    Rows rows = given.unpaged();
    return Aggregates.any(Filters.where(rows, Equality.same(b, rows.shape(), item)));
  }

  private static Expr in(Binder b, Shape collection, Expr item) {
    SqlDialect dialect = b.entities.dialect();
    Class<?> java = item.type().java();
    Shape candidates =
        b.trace.derive(
            collection, Object.class, values -> candidates((Iterable<?>) values, java, dialect));
    int chunks =
        (Integer)
            b.trace.look(
                candidates,
                (value, all) -> ((Candidates) Objects.requireNonNull(value)).chunks().size());
    var tests = new ArrayList<Expr>();
    for (int i = 0; i < chunks; i++) {
      int chunk = i;
      int slot =
          b.trace
              .derive(candidates, List.class, value -> ((Candidates) value).chunks().get(chunk))
              .index();
      tests.add(
          Logic.test(
              Fn.IN, Calc.exact(item), new Expr.ParamList(slot, item.type().nullable(false))));
    }
    if (item.type().nullable() && b.trace.test(candidates, value -> ((Candidates) value).hasNull()))
      tests.add(Logic.isNull(item));
    return Logic.join(Fn.OR, tests);
  }

  private static Candidates candidates(Iterable<?> values, Class<?> type, SqlDialect dialect) {
    var chunks = new ArrayList<List<Object>>();
    List<Object> chunk = null;
    boolean hasNull = false;
    for (Object value : values) {
      hasNull |= value == null;
      if (!type.isInstance(value) || !Comparing.fits(value, dialect.finestNanos())) continue;
      if (chunk == null || chunk.size() == dialect.longestList()) {
        chunk = new ArrayList<>();
        chunks.add(chunk);
      }
      chunk.add(value);
    }
    return new Candidates(chunks, hasNull);
  }
}
