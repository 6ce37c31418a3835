package dev.linnet.internal.pass;

import dev.linnet.internal.sql.Calc;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Logic;
import dev.linnet.internal.sql.Rewriter;
import dev.linnet.internal.sql.Risks;
import dev.linnet.internal.sql.Scan;
import dev.linnet.internal.sql.Select;
import dev.linnet.internal.sql.Type;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Java runs a condition only for the rows that those before it let through, but a database takes
 * them in any order, except in a CASE. Afterwards no condition that can fail is tried before its
 * guards.
 *
 * <pre>
 * WHERE x < 100 AND x * x > 5  =>  WHERE x < 100 AND CASE WHEN x < 100 THEN x * x > 5 ELSE FALSE END
 * </pre>
 *
 * <p>The guards stay outside too, for the indexes. A division and a parse need none of this, as
 * they yield null.
 */
final class KeepGuards extends Rewriter {
  static Select run(Select select) {
    return new KeepGuards().select(select);
  }

  @Override
  public Select select(Select select) {
    var before = new ArrayList<Expr>();
    var from = new ArrayList<Select.Join>();
    for (Select.Join join : select.from()) {
      List<Expr> own = all(Logic.conjuncts(join.on()));
      from.add(new Select.Join(source(join.source()), join.optional(), filter(before, own)));
      if (!join.optional()) own.stream().filter(part -> !joins(part)).forEach(before::add);
    }
    Expr where = filter(before, all(Logic.conjuncts(select.where())));
    return select.from(List.of()).where(Expr.TRUE).map(this::sql).from(from).where(where);
  }

  @Override
  public Expr sql(Expr e) {
    Expr copy = super.sql(e);
    if (!(copy instanceof Expr.Apply a) || (a.op() != Fn.AND && a.op() != Fn.OR)) return copy;
    return risky(a.arguments()).isEmpty() ? copy : inTurn(a.arguments(), a.op() == Fn.AND);
  }

  private static Expr filter(List<Expr> before, List<Expr> own) {
    List<Expr> all = Stream.concat(before.stream(), own.stream()).toList();
    BitSet risky = risky(all);
    if (risky.length() <= before.size()) return Logic.and(own);
    var kept = new ArrayList<Expr>();
    for (int i = before.size(); i < all.size(); i++) {
      if (!risky.get(i)) kept.add(all.get(i));
    }
    kept.add(
        inTurn(
            all.subList(0, risky.length()).stream().filter(part -> !joins(part)).toList(), true));
    return Logic.and(kept);
  }

  /** Returns which conditions can fail for a row that an earlier one may be there to keep away. */
  private static BitSet risky(List<Expr> conditions) {
    var risky = new BitSet();
    var tested = new HashSet<List<Object>>();
    boolean guarded = false;
    for (int i = 0; i < conditions.size() && conditions.size() > 1; i++) {
      Expr condition = conditions.get(i);
      if (joins(condition)) continue;
      if (guarded
          && Scan.any(
              condition,
              e ->
                  e instanceof Expr.Apply a
                      && (Risks.failsOften(a)
                          || (Risks.overflows(a) && !Collections.disjoint(tested, columns(a))))))
        risky.set(i);
      // Nothing fails for null.
      if (condition instanceof Expr.Apply a
          && (a.op() == Fn.IS_NULL || a.op() == Fn.IS_NOT_NULL)
          && a.argument(0) instanceof Expr.Column) continue;
      guarded = true;
      tested.addAll(columns(condition));
    }
    return risky;
  }

  /** An equality of two sources must stay in sight, or each pair of their rows would be tried. */
  private static boolean joins(Expr condition) {
    if (!(condition instanceof Expr.Apply a) || (a.op() != Fn.EQUAL && a.op() != Fn.SAME))
      return false;
    if (Scan.isConstant(a.argument(1)) || Scan.isConstant(a.argument(0))) return false;
    return Collections.disjoint(Scan.needs(a.argument(0)), Scan.needs(a.argument(1)));
  }

  private static Set<List<Object>> columns(Expr value) {
    var columns = new HashSet<List<Object>>();
    Scan.any(
        value,
        e -> {
          if (e instanceof Expr.Column c) columns.add(List.of(c.alias(), c.name()));
          return false;
        });
    return columns;
  }

  private static Expr inTurn(List<Expr> conditions, boolean all) {
    if (all && conditions.size() == 2)
      return Calc.when(conditions.get(0), conditions.get(1), Expr.FALSE);
    var arms = new ArrayList<Expr>();
    for (Expr condition : conditions.subList(0, conditions.size() - 1)) {
      arms.add(all ? Logic.not(condition) : condition);
      arms.add(Logic.of(!all));
    }
    arms.add(conditions.get(conditions.size() - 1));
    return new Expr.Apply(Fn.CASE, List.copyOf(arms), Type.BOOLEAN);
  }
}
