package dev.linnet.internal.pass;

import dev.linnet.internal.sql.Alias;
import dev.linnet.internal.sql.Calc;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Logic;
import dev.linnet.internal.sql.Rewriter;
import dev.linnet.internal.sql.Risks;
import dev.linnet.internal.sql.Scan;
import dev.linnet.internal.sql.Select;
import dev.linnet.internal.sql.Source;
import dev.linnet.internal.sql.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the first rows of each group in one pass, where a search for each group could read the
 * whole table each time. It takes a select that is about to be lowered.
 *
 * <pre>
 * (SELECT k, COUNT(*) FROM o GROUP BY k) g JOIN (SELECT x FROM o WHERE k = g.k ORDER BY y LIMIT 1)  =>
 * (SELECT k, COUNT(*) OVER (PARTITION BY k), x, ROW_NUMBER() OVER (PARTITION BY k ORDER BY y) n FROM o) g WHERE n <= 1
 * </pre>
 */
final class OnePass {
  private final Select select;
  private final Alias alias;
  private final Select groups;
  private boolean possible = true;

  private OnePass(Select select, Source.Derived grouped) {
    this.select = select;
    this.alias = grouped.alias();
    this.groups = grouped.select();
  }

  static Select fuse(Select select) {
    if (select.from().isEmpty()
        || !(select.from().get(0).source() instanceof Source.Derived grouped)) return select;
    Select groups = grouped.select();
    if (groups.groupBy().isEmpty()
        || groups.isPaged()
        || groups.distinct()
        || !Scan.needs(new Expr.Subquery(true, groups, Type.BOOLEAN)).isEmpty()) return select;
    // A few groups are found sooner by their index.
    boolean few = select.page().limit() != null || !select.where().equals(Expr.TRUE);
    Expr key = groups.groupBy().get(0);
    return few && !key.type().nullable() && Seeks.finds(groups, key)
        ? select
        : new OnePass(select, grouped).fuse();
  }

  private Select fuse() {
    for (Select.Join join : select.from()) {
      if (!join.optional()
          && join.source() instanceof Source.Derived page
          && isPageOfGroup(page.select())) {
        Select rest =
            select
                .from(select.from().stream().filter(other -> other != join).toList())
                .where(Logic.and(join.on(), select.where()));
        return fuse(
            rest,
            page.select(),
            e ->
                e instanceof Expr.Inside inside && inside.alias() == page.alias()
                    ? renaming(page.select()).sql(inside.value())
                    : null);
      }
    }
    var firsts = new ArrayList<Select>();
    Scan.any(
        new Expr.Subquery(true, select, Type.BOOLEAN),
        e -> {
          Select first = firstOf(e);
          return first != null
              && first.page().offset() == null
              && Calc.isLiteral(Objects.requireNonNull(first.page().limit()), 1)
              && isPageOfGroup(first)
              && firsts.add(first);
        });
    return firsts.isEmpty()
        ? select
        : fuse(
            select,
            firsts.get(0),
            e -> {
              Select first = firstOf(e);
              return first == null
                      || !isPageOfGroup(first)
                      || !alike(first).equals(alike(firsts.get(0)))
                  ? null
                  : renaming(first)
                      .sql(e instanceof Expr.First f ? f.value() : first.values().get(0));
            });
  }

  private static @Nullable Select firstOf(Expr e) {
    return e instanceof Expr.First f
        ? f.select()
        : e instanceof Expr.Subquery s && !s.exists() && s.select().page().limit() != null
            ? s.select()
            : null;
  }

  private boolean isPageOfGroup(Select page) {
    if (page.page().limit() == null
        || page.distinct()
        || !page.groupBy().isEmpty()
        || Scan.sources(page).size() != Scan.sources(groups).size()) return false;
    Select renamed = renaming(page).select(page);
    List<Expr> shared = Logic.conjuncts(groups.where());
    List<Expr> own = Logic.conjuncts(renamed.where());
    if (!renamed.from().equals(groups.from())
        || own.size() != shared.size() + groups.groupBy().size()
        || !own.subList(0, shared.size()).equals(shared)) return false;
    for (int i = 0; i < groups.groupBy().size(); i++) {
      Expr key = groups.groupBy().get(i);
      if (!own.get(shared.size() + i).equals(Logic.same(key, new Expr.Inside(alias, key))))
        return false;
    }
    return true;
  }

  private Select alike(Select page) {
    return renaming(page).select(page.columns(List.of()));
  }

  private Rewriter renaming(Select page) {
    var names = new HashMap<Alias, Alias>();
    List<Alias> theirs = Scan.sources(groups);
    List<Alias> own = Scan.sources(page);
    for (int i = 0; i < own.size(); i++) names.put(own.get(i), theirs.get(i));
    return Rewriter.renaming(names);
  }

  /**
   * @param ofRow gives the value on a row of the groups that something stands for, or null
   */
  private Select fuse(Select rest, Select page, Function<Expr, @Nullable Expr> ofRow) {

    UnaryOperator<Expr> inward =
        value -> {
          possible &=
              Scan.sources(groups).containsAll(Scan.needs(value))
                  && !Scan.any(value, part -> part instanceof Expr.Apply a && a.op().isAggregate());
          // It is now computed for all rows of the group.
          return Risks.total(value);
        };
    Expr position =
        new Expr.Inside(
            alias,
            new Expr.RowNumber(
                groups.groupBy(),
                alike(page).order().stream().map(key -> key.map(inward)).toList(),
                Type.LONG));
    Select fused =
        Rewriter.replacing(
                e -> {
                  Expr value = ofRow.apply(e);
                  if (value != null) return new Expr.Inside(alias, inward.apply(value), e.type());
                  return e instanceof Expr.Inside inside && inside.alias() == alias
                      ? new Expr.Inside(alias, windowed(inside.value()), e.type())
                      : null;
                })
            .select(rest);
    var from = new ArrayList<>(fused.from());
    from.set(0, new Select.Join(new Source.Derived(alias, groups.groupBy(List.of()))));
    return possible
        ? fused.from(from).where(Logic.and(page.page().holds(position), fused.where()))
        : select;
  }

  private Expr windowed(Expr value) {
    return Rewriter.replacing(
            e -> {
              if (!(e instanceof Expr.Apply a)) return e;
              if (!a.op().isAggregate()) return null;
              possible &= a.op() != Fn.COUNT_DISTINCT;
              return new Expr.Apply(
                  Fn.OVER,
                  Stream.concat(Stream.of(e), groups.groupBy().stream()).toList(),
                  e.type());
            })
        .sql(value);
  }
}
