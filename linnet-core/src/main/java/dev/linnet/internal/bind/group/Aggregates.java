package dev.linnet.internal.bind.group;

import dev.linnet.internal.bind.filter.Filters;
import dev.linnet.internal.bind.filter.Ordering;
import dev.linnet.internal.bind.filter.Paging;
import dev.linnet.internal.bind.shape.Binder;
import dev.linnet.internal.bind.shape.Rows;
import dev.linnet.internal.bind.shape.Shape;
import dev.linnet.internal.bind.value.Scalars;
import dev.linnet.internal.function.Comparisons;
import dev.linnet.internal.function.DecimalFunctions;
import dev.linnet.internal.function.Numbers;
import dev.linnet.internal.normal.Term;
import dev.linnet.internal.sql.Alias;
import dev.linnet.internal.sql.Calc;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Kind;
import dev.linnet.internal.sql.Logic;
import dev.linnet.internal.sql.Rewriter;
import dev.linnet.internal.sql.Risks;
import dev.linnet.internal.sql.Scan;
import dev.linnet.internal.sql.Type;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Counts, sums and the like: in the grouped select for a group's own elements, else as a subquery.
 */
public final class Aggregates {
  private Aggregates() {}

  public static Expr any(Rows given) {
    if (given.select().where().equals(Expr.FALSE)) return Expr.FALSE;
    Expr count = inGroup(given, Calc.of(1), Aggregates::countOf);
    if (count != null) return Logic.test(Fn.GREATER, count, Calc.of(0));
    Rows rows = given.unpaged();
    return new Expr.Subquery(
        true, rows.select().order(List.of()).distinct(false).columns(List.of()), Type.BOOLEAN);
  }

  public static Expr all(Binder b, Rows given, Term condition) {
    Rows rows = given.unpaged();
    return Logic.not(any(Filters.where(rows, Logic.not(Filters.test(b, rows, condition)))));
  }

  public static Expr count(Rows rows) {
    if (rows.select().distinct() && rows.select().columns().size() == 1) {
      Expr value = rows.select().values().get(0);
      Expr count = inGroup(rows, value, e -> aggregate(Fn.COUNT_DISTINCT, Type.LONG, e));
      // COUNT skips null, which is one more distinct element in Java.
      Expr nulls =
          value.type().nullable()
              ? inGroup(
                  rows,
                  Calc.when(Logic.isNull(value), Calc.of(1)),
                  e -> aggregate(Fn.COUNT_DISTINCT, Type.LONG, e))
              : Calc.of(0);
      if (count != null && nulls != null) return Calc.add(count, nulls);
    }
    return over(rows.plain(), Calc.of(1), Aggregates::countOf);
  }

  public static Term sum(Binder b, Rows given, Class<?> type) {
    Rows rows = given.plain();
    Expr value = number(b, rows, type == int.class ? long.class : type);
    Expr sum =
        over(
            rows,
            value,
            e -> {
              Expr total =
                  aggregate(
                      Fn.SUM, e.type().nullable(true).raw(e.type().kind() != Kind.DECIMAL), e);
              return Calc.coalesce(
                  type == BigDecimal.class ? DecimalFunctions.fixed(total) : total,
                  new Expr.Literal(0, total.type().nullable(false)));
            });
    return new Shape.Value(type == int.class ? Numbers.convert(sum, type) : sum);
  }

  public static Term average(Binder b, Rows given, Class<?> type) {
    Rows rows = given.plain();
    return new Shape.Value(
        over(
            rows,
            number(b, rows, type),
            e -> {
              if (type == double.class)
                return aggregate(Fn.AVERAGE, Type.DOUBLE.nullable(true).raw(true), Calc.widen(e));
              // AVG keeps as few as four more digits.
              Expr count = Calc.call(Fn.NULL_IF, aggregate(Fn.COUNT, Type.LONG, e), Calc.of(0));
              return Calc.call(
                  Fn.DIVIDE_DECIMAL,
                  Type.of(type),
                  DecimalFunctions.fixed(aggregate(Fn.SUM, e.type().nullable(true).raw(false), e)),
                  count);
            }));
  }

  public static Term extreme(Binder b, Rows given, Fn which) {
    Rows rows = given.plain();
    Expr value = Scalars.sql(b.over(rows), rows.shape());
    if (Logic.isNullLiteral(value)) return Term.Fixed.NULL;
    Class<?> type = value.type().java();
    if (type.isEnum())
      value = Comparisons.ordinal(value).as(Type.of(type, Kind.INT).nullable(true));
    if (type != Boolean.class && type != Character.class && type != UUID.class) {
      return new Shape.Value(
          over(rows, Calc.exact(value), e -> aggregate(which, e.type().nullable(true), e)));
    }
    // Not every database has MIN for these, or has it in Java's order.
    Rows present = Filters.where(rows.with(new Shape.Value(value)), Logic.isNotNull(value));
    return Paging.first(
        b,
        Ordering.orderBy(
            b, present, List.of(new Ordering.Key((in, row) -> row, which == Fn.MAX)), 0));
  }

  private static Expr number(Binder b, Rows rows, Class<?> type) {
    Expr value = Scalars.sql(b.over(rows), rows.shape(), Type.of(type));
    return type == BigDecimal.class ? value : Numbers.convert(value, type);
  }

  private static Expr countOf(Expr e) {
    return e instanceof Expr.Literal l && l.value() != null
        ? aggregate(Fn.COUNT_ROWS, Type.LONG)
        : aggregate(Fn.COUNT, Type.LONG, e);
  }

  private static Expr aggregate(Fn fn, Type type, Expr... arguments) {
    return new Expr.Apply(fn, List.of(arguments), type);
  }

  private static Expr over(Rows plain, Expr value, UnaryOperator<Expr> aggregate) {
    Expr grouped = inGroup(plain, value, aggregate);
    if (grouped != null) return grouped;
    Rows rows = plain;
    Expr argument = value;
    // SQL gives an aggregate of nothing but outer values to the outer select.
    if (!Scan.isConstant(value) && !Scan.uses(value, rows.select().aliases())) {
      rows = rows.with(new Shape.Value(value)).wrap();
      argument = ((Shape.Value) rows.shape()).sql();
    }
    Expr result = aggregate.apply(argument);
    return new Expr.Subquery(
        false, rows.select().order(List.of()).returning(List.of(result)), result.type());
  }

  /**
   * Returns an aggregate as a field of the grouped select, or null if these rows are not just a
   * group's.
   */
  private static @Nullable Expr inGroup(Rows rows, Expr value, UnaryOperator<Expr> aggregate) {
    Rows.Grouping grouping = rows.grouping();
    if (grouping == null) return null;
    List<Expr> conditions = Logic.conjuncts(rows.select().where());
    Expr argument =
        Calc.when(Logic.and(conditions.subList(grouping.conditions(), conditions.size())), value);
    List<Alias> own = Scan.sources(rows.select());
    if (!own.containsAll(Scan.needs(argument))) return null;
    var names = new HashMap<Alias, Alias>();
    for (int i = 0; i < own.size(); i++) names.put(own.get(i), grouping.aliases().get(i));
    // The database computes it for the groups that a later test drops, too.
    Expr result = aggregate.apply(Rewriter.renaming(names).sql(Risks.total(argument)));
    return fill(grouping.site(), result);
  }

  /** Puts an aggregate at the bottom of the fields that lead to the grouped select. */
  private static @Nullable Expr fill(Expr site, Expr aggregate) {
    if (site instanceof Expr.Apply hole && hole.op() == Rows.Grouping.HOLE) return aggregate;
    Expr inner =
        site instanceof Expr.Inside i
            ? fill(i.value(), aggregate)
            : site instanceof Expr.First f ? fill(f.value(), aggregate) : null;
    if (inner == null) return null;
    Type type = inner.type().nullable(inner.type().nullable() || site.type().nullable());
    return site instanceof Expr.Inside i
        ? new Expr.Inside(i.alias(), inner, type)
        : new Expr.First(((Expr.First) site).select(), inner, type);
  }
}
