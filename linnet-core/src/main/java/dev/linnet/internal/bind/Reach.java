package dev.linnet.internal.bind;

import dev.linnet.Query;
import dev.linnet.internal.bind.filter.Filters;
import dev.linnet.internal.bind.join.Joins;
import dev.linnet.internal.bind.shape.Rows;
import dev.linnet.internal.bind.shape.Shape;
import dev.linnet.internal.bind.shape.Shapes;
import dev.linnet.internal.normal.Env;
import dev.linnet.internal.normal.Failure;
import dev.linnet.internal.normal.Site;
import dev.linnet.internal.normal.Term;
import dev.linnet.internal.sql.Alias;
import dev.linnet.internal.sql.Calc;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Logic;
import dev.linnet.internal.sql.Risks;
import dev.linnet.internal.sql.Scan;
import dev.linnet.internal.sql.Select;
import dev.linnet.internal.sql.Source;
import dev.linnet.internal.sql.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rows for which a lambda runs. They are put together only if it turns out to throw for some.
 */
@FunctionalInterface
interface Reach {
  Reach EVERYWHERE = rows -> rows;

  /** Returns rows that refer to those around them, for all of those at once. */
  Rows whole(Rows inner);

  /** Returns the reach of a lambda that an operator in this place calls on these rows. */
  default Reach into(Env env, Rows rows) {
    return inner -> {
      Rows outer = rows.with(new Shape.Many(inner, Query.class)).plain();
      Rows own = ((Shape.Many) outer.shape()).rows();
      Rows all =
          isOneRow(own)
              ? Filters.where(outer.with(own.shape()), own.select().where())
              : Joins.join(outer, own);
      return whole(Filters.where(all, condition(env, env.tests())));
    };
  }

  /** Returns the rows that come to a throw, each with its exception; null if none can. */
  default @Nullable Rows throwing(Env env, Term.Let thrown) {
    Expr reached = Logic.and(condition(env, env.tests()), condition(env, thrown.when()));
    Term shape = new Term.Let(List.of(), thrown.value(), true);
    Rows rows =
        whole(new Rows(Select.from(new Source.Unit(new Alias())).where(reached), shape, List.of()));
    Select select = rows.select().order(List.of());
    if (select.where().equals(Expr.FALSE)) return null;
    if (thrown.value().isLocal()
        && select.where().equals(Expr.TRUE)
        && select.from().size() == 1
        && !(select.from().get(0).source() instanceof Source.Derived))
      throw Failure.thrown(env.trace().code(thrown.value()).run(env.trace().values().array()));
    if (!Scan.needs(
            new Expr.Subquery(true, select.returning(Shapes.leaves(rows.shape())), Type.BOOLEAN))
        .isEmpty()) throw env.site().refuse("a throw in this place", Site.WAY_OUT);
    return rows.with(select.page(new Select.Page(null, Calc.of(1))));
  }

  private static boolean isOneRow(Rows rows) {
    return rows.select().from().size() == 1
        && rows.select().from().get(0).source() instanceof Source.Unit;
  }

  private static Expr condition(Env env, List<Term> tests) {
    var parts = new ArrayList<Expr>();
    for (Term test : tests) {
      if (test instanceof Term.Client client) throw client.refusal().get();
      parts.add(
          test instanceof Shape.Value value
              ? Risks.total(value.sql())
              : Logic.of(env.trace().isTrue(test)));
    }
    return Logic.and(parts);
  }
}
