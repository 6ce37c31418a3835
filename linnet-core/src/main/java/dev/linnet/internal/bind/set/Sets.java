package dev.linnet.internal.bind.set;

import dev.linnet.internal.bind.filter.Filters;
import dev.linnet.internal.bind.filter.Ordering;
import dev.linnet.internal.bind.group.Groups;
import dev.linnet.internal.bind.shape.Binder;
import dev.linnet.internal.bind.shape.Rows;
import dev.linnet.internal.bind.shape.Shape;
import dev.linnet.internal.bind.shape.Shapes;
import dev.linnet.internal.bind.value.Equality;
import dev.linnet.internal.bind.value.Merging;
import dev.linnet.internal.normal.Term;
import dev.linnet.internal.sql.Alias;
import dev.linnet.internal.sql.Calc;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Logic;
import dev.linnet.internal.sql.Select;
import dev.linnet.internal.sql.Source;
import dev.linnet.internal.sql.Source.Combined.Operator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** concat, union, intersect and except. They keep the order that Java would. */
public final class Sets {
  private Sets() {}

  public static Rows concat(Binder b, Rows first, Rows second) {
    Rows left = first.plain();
    Rows right = second.plain();
    var alias = new Alias();
    BinaryOperator<Expr> either = either(alias);
    Expr side = either.apply(Calc.of(1), Calc.of(2));
    Expr position = either.apply(Ordering.position(left), Ordering.position(right));
    Term shape = Merging.merge(b, left.shape(), right.shape(), either);
    if (shape == null) {
      Term one = left.lifted(left.shape(), e -> either.apply(e, Calc.nullOf(Calc.exact(e).type())));
      Term two =
          right.lifted(right.shape(), e -> either.apply(Calc.nullOf(Calc.exact(e).type()), e));
      shape =
          new Shape.Choice(
              Logic.test(Fn.EQUAL, side, Calc.of(1)),
              one,
              two,
              one.type() == two.type() ? one.type() : Object.class);
    }
    var order = new ArrayList<>(List.of(new Select.Order(side, false)));
    if (isOrdered(left) || isOrdered(right)) order.add(new Select.Order(position, false));
    Select select = combined(alias, Operator.UNION_ALL, left, right, List.of());
    return new Rows(select.order(order), shape, List.of(side, position));
  }

  public static Rows union(Binder b, Rows left, Rows right) {
    Rows direct =
        isOrdered(left) || isOrdered(right) ? null : compared(b, Operator.UNION, left, right);
    return direct != null ? direct : Groups.distinct(b, concat(b, left, right));
  }

  /** Binds intersect if the elements must be in the other, and except if they must not. */
  public static Rows common(Binder b, Rows left, Rows right, boolean shared) {
    Rows direct =
        isOrdered(left)
            ? null
            : compared(b, shared ? Operator.INTERSECT : Operator.EXCEPT, left, right);
    if (direct != null) return direct;
    Rows rows = left.plain();
    Expr found = Membership.contains(b.over(rows), right, rows.shape());
    return Groups.distinct(b, Filters.where(rows, shared ? found : Logic.not(found)));
  }

  /** Uses SQL's own operator; null if the two sides are not built alike. */
  private static @Nullable Rows compared(Binder b, Operator operator, Rows first, Rows second) {
    Rows left = first.plain();
    Rows right = second.plain();
    String name = operator.name().toLowerCase(Locale.ROOT);
    var alias = new Alias();
    Term shape =
        Merging.merge(
            b,
            Equality.comparable(b.over(left), left.shape(), name),
            Equality.comparable(b.over(right), right.shape(), name),
            either(alias));
    if (shape == null) return null;
    List<Expr> values = Shapes.leaves(shape);
    return new Rows(combined(alias, operator, left, right, values), shape, values);
  }

  private static Select combined(
      Alias alias, Operator operator, Rows left, Rows right, List<Expr> compared) {
    return Select.from(
        new Source.Combined(
            alias,
            operator,
            left.select().order(List.of()),
            right.select().order(List.of()),
            compared));
  }

  private static BinaryOperator<Expr> either(Alias alias) {
    return (x, y) -> {
      Expr left = y.type().collation() == null ? Calc.exact(x) : x;
      return new Expr.Either(alias, left, y, left.type().or(y.type()));
    };
  }

  private static boolean isOrdered(Rows rows) {
    return !rows.select().order().isEmpty();
  }
}
