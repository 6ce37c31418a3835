package dev.linnet.internal.bind.group;

import dev.linnet.Group;
import dev.linnet.internal.bind.filter.Filters;
import dev.linnet.internal.bind.filter.Ordering;
import dev.linnet.internal.bind.shape.Binder;
import dev.linnet.internal.bind.shape.Rows;
import dev.linnet.internal.bind.shape.Shape;
import dev.linnet.internal.bind.shape.Shapes;
import dev.linnet.internal.bind.value.Equality;
import dev.linnet.internal.bind.value.Scalars;
import dev.linnet.internal.normal.Term;
import dev.linnet.internal.sql.Alias;
import dev.linnet.internal.sql.Calc;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Logic;
import dev.linnet.internal.sql.Rewriter;
import dev.linnet.internal.sql.Scan;
import dev.linnet.internal.sql.Select;
import dev.linnet.internal.sql.Source;
import dev.linnet.internal.sql.Type;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** groupBy and distinct. Both keep, as Java does, the order in which keys first appear. */
public final class Groups {
  private Groups() {}

  public static Rows groupBy(Binder b, Rows given, Term selector) {
    Rows rows = given.plain();
    Binder in = b.over(rows);
    return group(b, rows, Equality.comparable(in, in.apply(selector, rows.shape()), "groupBy"));
  }

  public static Rows distinct(Binder b, Rows given) {
    if (given.select().distinct() || isUnique(given)) return given;
    Rows rows = given.unpaged();
    Term shape = Equality.comparable(b.over(rows), rows.shape(), "distinct");
    List<Expr> values = Shapes.leaves(shape);
    List<Select.Order> order = surviving(rows, values);
    if (order == null) {
      Rows groups = group(b, rows, shape);
      return groups.with(Objects.requireNonNull(((Shape.Many) groups.shape()).key()));
    }
    Select select =
        rows.select()
            .distinct(true)
            .returning(values.isEmpty() ? List.of(Calc.of(1)) : values)
            .order(order);
    return new Rows(select, shape, values, rows.grouping(), 0);
  }

  /** Returns whether no two elements can be equal. */
  private static boolean isUnique(Rows rows) {
    Term shape = rows.shape();
    if ((shape instanceof Term.Block block ? block.value() : shape) instanceof Term.Made made
        && Equality.comparesByIdentity(made.type())) return true;
    if (rows.identity() == null) return false;
    List<Expr> shown =
        shape instanceof Shape.Many group && group.key() != null
            ? Shapes.leaves(group.key())
            : shape instanceof Shape.Entity || shape instanceof Shape.Value
                ? Shapes.leaves(shape)
                : null;
    return shown != null && shown.containsAll(rows.identity());
  }

  /**
   * Returns the order of the first appearances, if sort keys among these values give it; else null.
   */
  private static @Nullable List<Select.Order> surviving(Rows rows, List<Expr> values) {
    List<Select.Order> kept =
        rows.select().order().stream().takeWhile(key -> values.contains(key.key())).toList();
    boolean decisive = kept.stream().map(Select.Order::key).toList().containsAll(values);
    return decisive || kept.size() == rows.select().order().size() ? kept : null;
  }

  private static Rows group(Binder b, Rows plain, Term givenKey) {
    boolean numbered = surviving(plain, Shapes.leaves(givenKey)) == null;
    Term extra =
        numbered
            ? new Shape.Value(Ordering.position(plain))
            : Shapes.leaves(givenKey).isEmpty() ? new Shape.Value(Calc.of(1)) : Term.Fixed.NULL;
    Rows all = plain.with(Filters.pair(Filters.pair(plain.shape(), givenKey), extra));
    // Only a bare column can be repeated in GROUP BY and recognised: a parameter is a new one each
    // time.
    if (extra != Term.Fixed.NULL
        || !Shapes.leaves(givenKey).stream()
            .allMatch(
                e ->
                    e instanceof Expr.Field f
                        ? plain.select().aliases().contains(f.alias())
                        : e instanceof Expr.Via)) {
      var inner = new Alias();
      all = all.wrap(inner, e -> new Expr.Inside(inner, Calc.exact(e)));
    }
    Term key = part(all, 0, 1);
    var alias = new Alias();
    UnaryOperator<Expr> lift = e -> new Expr.Inside(alias, e);
    List<Expr> keys = Shapes.leaves(key);
    List<Expr> by = keys.isEmpty() ? Shapes.leaves(part(all, 1)) : keys;
    List<Select.Order> order =
        numbered && !keys.isEmpty()
            ? List.of(new Select.Order(Calc.call(Fn.MIN, Scalars.sql(b, part(all, 1))), false))
            : Objects.requireNonNullElse(surviving(all, keys), List.of());
    Select grouped =
        Select.from(new Source.Derived(alias, all.select().order(List.of()).groupBy(by)));
    Term group = new Shape.Many(elements(all, lift), Group.class, Shapes.mapLeaves(key, lift));
    return new Rows(
        grouped.order(order.stream().map(o -> o.map(lift)).toList()),
        group,
        keys.stream().map(lift).toList());
  }

  /** Returns a copy of the rows, filtered to those with the group's key. */
  private static Rows elements(Rows all, UnaryOperator<Expr> lift) {
    List<Alias> aliases = Scan.sources(all.select());
    Rewriter rename = Rewriter.renaming(aliases);
    Rows copy = all.with(part(all, 0, 0)).rewrite(rename);
    Expr same =
        Logic.and(
            Shapes.leaves(part(all, 0, 1)).stream()
                .map(key -> Logic.same(rename.sql(key), lift.apply(key)))
                .toList());
    Select select = copy.select().and(same);
    Expr site = lift.apply(new Expr.Apply(Rows.Grouping.HOLE, List.of(), Type.LONG));
    return new Rows(
        select,
        copy.shape(),
        copy.identity(),
        new Rows.Grouping(site, aliases, Logic.conjuncts(select.where()).size()),
        0);
  }

  private static Term part(Rows rows, int... path) {
    Term shape = rows.shape();
    for (int index : path) shape = ((Term.Code) shape).operands().get(index);
    return shape;
  }
}
