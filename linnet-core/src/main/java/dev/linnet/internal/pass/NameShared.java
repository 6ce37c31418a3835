package dev.linnet.internal.pass;

import dev.linnet.internal.reflect.Limits;
import dev.linnet.internal.reflect.Place;
import dev.linnet.internal.sql.Alias;
import dev.linnet.internal.sql.Calc;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Logic;
import dev.linnet.internal.sql.Rewriter;
import dev.linnet.internal.sql.Risks;
import dev.linnet.internal.sql.Scan;
import dev.linnet.internal.sql.Select;
import dev.linnet.internal.sql.Source;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Decides for each value that is used twice whether to repeat it or to name it. Afterwards the text
 * of a select is linear in its tree.
 *
 * <pre>
 * SELECT f(big, big) FROM o  =>  SELECT f(t.value, t.value) FROM (SELECT big AS value FROM o OFFSET 0) t
 * </pre>
 *
 * <p>The offset keeps the database from pasting the value in again. It also keeps it from using an
 * index for what lies outside, so small values are repeated.
 */
final class NameShared extends Rewriter {
  // In parts of SQL text: what a select may spend on repeating, and the least that is worth a name.
  private static final long BUDGET = 3000;
  private static final long WORTH = 400;

  private final Target target;
  private final @Nullable Select kept;

  private NameShared(Target target, @Nullable Select kept) {
    this.target = target;
    this.kept = kept;
  }

  static Select run(Select select, Target target, boolean ownRows) {
    return new NameShared(target, ownRows ? select : null).select(select);
  }

  @Override
  public Select select(Select original) {
    Select select = super.select(original);
    long waste = new Uses(target, select).waste();
    if (original == kept && waste > Limits.NODES) throw Limits.tooLarge();
    if (original == kept || waste <= BUDGET) return select;
    select = withoutInnerConditions(select);
    int layers = 0;
    for (var uses = new Uses(target, select);
        uses.waste() > BUDGET;
        uses = new Uses(target, select)) {
      Set<Expr> named = uses.innermost(WORTH);
      if (named.isEmpty() && uses.waste() > Limits.NODES) throw Limits.tooLarge();
      if (named.isEmpty()) break;
      if (++layers > target.mostNamings())
        throw Place.caller()
            .refuse(
                "a value that builds on itself this often, as "
                    + target
                    + " would not cope with its SQL",
                "Test a variable less often while it is being changed, or give the computation SQL with Database.Builder.function");
      select = layer(select, named, new Select.Page(Calc.of(0), null));
    }
    return select;
  }

  /** A join's condition cannot see a name, but an inner join's can wait for WHERE. */
  private static Select withoutInnerConditions(Select select) {
    var conditions = new ArrayList<Expr>();
    var from = new ArrayList<Select.Join>();
    for (Select.Join join : select.from()) {
      if (!join.optional()) conditions.add(join.on());
      from.add(join.optional() ? join : new Select.Join(join.source()));
    }
    conditions.add(select.where());
    return select.from(from).where(Logic.and(conditions));
  }

  /**
   * Moves the sources into a derived table with this page, which also computes the named values.
   */
  static Select layer(Select select, Set<Expr> named, Select.Page page) {
    var alias = new Alias();
    Set<Alias> own = select.aliases();
    var columns = new LinkedHashMap<Expr, Select.Output>();
    Rewriter outward =
        Rewriter.replacing(
            e -> {
              if (!named.contains(e) && !(e instanceof Expr.Column c && own.contains(c.alias())))
                return null;
              // The value is now computed for rows that its CASE or its AND would have left out.
              Select.Output column =
                  columns.computeIfAbsent(
                      e,
                      value ->
                          new Select.Output(
                              Risks.total(value),
                              Names.fresh(
                                  value,
                                  columns.values().stream().map(Select.Output::name).toList())));
              return new Expr.Column(alias, column.name(), e.type());
            });
    Map<Boolean, List<Expr>> later =
        Logic.conjuncts(select.where()).stream()
            .collect(Collectors.partitioningBy(part -> Scan.any(part, named::contains)));
    Select outer =
        select
            .from(List.of())
            .where(Logic.and(later.getOrDefault(true, List.of())))
            .map(outward::sql);
    Select inner =
        Select.EMPTY
            .from(select.from())
            .where(Logic.and(later.getOrDefault(false, List.of())))
            .columns(List.copyOf(columns.values()))
            .page(page);
    return outer.from(List.of(new Select.Join(new Source.Derived(alias, inner))));
  }
}
