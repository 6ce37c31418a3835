package dev.linnet.internal.bind.join;

import dev.linnet.Query;
import dev.linnet.internal.bind.filter.Filters;
import dev.linnet.internal.bind.shape.Binder;
import dev.linnet.internal.bind.shape.Rows;
import dev.linnet.internal.bind.shape.Shape;
import dev.linnet.internal.bind.shape.Shapes;
import dev.linnet.internal.bind.value.Choices;
import dev.linnet.internal.bind.value.Equality;
import dev.linnet.internal.normal.Term;
import dev.linnet.internal.sql.Alias;
import dev.linnet.internal.sql.Calc;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Load;
import dev.linnet.internal.sql.Logic;
import dev.linnet.internal.sql.Rewriter;
import dev.linnet.internal.sql.Scan;
import dev.linnet.internal.sql.Select;
import dev.linnet.internal.sql.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Joins. Each is a selectMany over the other side's rows, filtered by the key. */
public final class Joins {
  private Joins() {}

  public static Rows selectMany(Binder b, Rows given, Term selector, @Nullable Term result) {
    Rows left = given.plain();
    Binder in = b.over(left);
    return combine(b, left, in.rows(in.apply(selector, left.shape())), result);
  }

  /** Binds join, leftJoin or groupJoin, whose operands are: this, other, key, other key, result. */
  public static Rows byKey(Binder b, String operator, Rows given, List<Term> operands) {
    Rows left = given.plain();
    Rows other = b.rows(operands.get(1)).plain();
    Term key = b.over(left).apply(operands.get(2), left.shape());
    Term otherKey = b.over(other).apply(operands.get(3), other.shape());
    Rows matching = Filters.where(other, Equality.matches(b.over(left).over(other), otherKey, key));
    if (operator.equals("groupJoin"))
      return left.with(
          b.project(left, operands.get(4), left.shape(), new Shape.Many(matching, Query.class)));
    return combine(
        b,
        left,
        operator.equals("leftJoin") ? defaultIfEmpty(b, matching) : matching,
        operands.get(4));
  }

  private static Rows combine(Binder b, Rows left, Rows given, @Nullable Term result) {
    Rows right = given.plain();
    Rows joined = join(left, right);
    return result == null
        ? joined
        : joined.with(b.project(joined, result, left.shape(), right.shape()));
  }

  /**
   * Joins plain rows, of which the right may refer to the left. The result has the right's shape.
   */
  public static Rows join(Rows left, Rows right) {
    var from = new ArrayList<>(left.select().from());
    List<Select.Join> more = right.select().from();
    boolean outerJoin =
        more.size() > 1
            && more.get(0).source() instanceof Source.Unit
            && more.get(1).optional()
            && !usesUnit(right);
    from.addAll(outerJoin ? more.subList(1, more.size()) : more);
    Expr where = left.select().where();
    Select.Join last = from.get(from.size() - 1);
    if (last.optional()) where = Logic.and(where, right.select().where());
    else
      from.set(
          from.size() - 1,
          new Select.Join(last.source(), false, Logic.and(last.on(), right.select().where())));

    // The right's order holds within each left row.
    var order =
        new ArrayList<>(
            right.select().order().isEmpty() ? left.select().order() : left.totalOrder());
    order.addAll(right.select().order());
    List<Expr> identity =
        left.identity() == null || right.identity() == null
            ? null
            : Stream.concat(left.identity().stream(), right.identity().stream()).toList();
    return new Rows(
        Select.EMPTY.from(from).where(where).order(Rows.deciding(order)), right.shape(), identity);
  }

  private static boolean usesUnit(Rows rows) {
    Alias unit = rows.select().from().get(0).source().alias();
    return Shapes.leaves(rows.shape()).stream().anyMatch(e -> Scan.uses(e, Set.of(unit)));
  }

  /** A left join from one empty row, which {@link #join} leaves out. */
  public static Rows defaultIfEmpty(Binder b, Rows given) {
    Select select = given.select();
    Set<Alias> own = select.aliases();
    Predicate<Expr> bare = e -> Load.bare(e) instanceof Expr.Field f && own.contains(f.alias());
    Expr marker = given.marker();
    boolean direct =
        select.from().size() == 1
            && !select.isPaged()
            && !select.distinct()
            && !Scan.needsJoin(select.where())
            && bare.test(marker)
            && Shapes.leaves(given.shape()).stream().allMatch(bare)
            && given.totalOrder().stream().allMatch(key -> bare.test(key.key()));
    Rows rows = given;
    if (!direct) {
      var alias = new Alias();
      Rows source = select.distinct() ? given.wrap() : given;
      rows = source.wrap(alias, e -> new Expr.Inside(alias, Calc.exact(e)));
      marker = new Expr.Inside(alias, Calc.exact(source.marker()));
    }
    Select inner = rows.select();
    Set<Alias> optional = inner.aliases();
    Rewriter nullable =
        Rewriter.replacing(
            e ->
                Load.bare(e) instanceof Expr.Field f && optional.contains(f.alias())
                    ? Load.nullable(e)
                    : null);
    var from =
        List.of(
            new Select.Join(new Source.Unit(new Alias())),
            new Select.Join(inner.from().get(0).source(), true, inner.where()));
    return new Rows(
        Select.EMPTY
            .from(from)
            .order(inner.order().stream().map(key -> key.map(nullable::sql)).toList()),
        Choices.orNull(b, nullable.sql(marker), Shapes.mapLeaves(rows.shape(), nullable::sql)),
        rows.identity() == null ? null : nullable.all(rows.identity()));
  }
}
