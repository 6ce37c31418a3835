package dev.linnet.internal.pass;

import dev.linnet.internal.sql.Calc;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Logic;
import dev.linnet.internal.sql.Scan;
import dev.linnet.internal.sql.Select;
import dev.linnet.internal.sql.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * H2 computes a joined window anew for each outer row, and keeps the order of an outer join.
 * Afterwards a window that is joined to a list of parents comes first.
 *
 * <pre>
 * list p JOIN (window) t ON t.k = p.k AND t.n <= 3  =>  (window) t LEFT JOIN list p ON t.k = p.k WHERE t.n <= 3 AND p.ordinal >= 0
 * </pre>
 */
final class WindowFirst {
  private WindowFirst() {}

  static Select run(Select select) {
    var from = new ArrayList<>(select.from());
    if (from.size() < 2
        || !(from.get(0).source() instanceof Source.Values list)
        || from.get(1).optional()
        || !(from.get(1).source() instanceof Source.Derived window)
        || window.select().values().stream().noneMatch(Expr.RowNumber.class::isInstance))
      return select;
    Map<Boolean, List<Expr>> links =
        Logic.conjuncts(from.get(1).on()).stream()
            .collect(Collectors.partitioningBy(part -> Scan.uses(part, Set.of(list.alias()))));
    from.set(0, new Select.Join(window));
    from.set(1, new Select.Join(list, true, Logic.and(links.getOrDefault(true, List.of()))));
    Expr found = Logic.test(Fn.GREATER_OR_EQUAL, list.column(0), Calc.of(0));
    return select
        .from(from)
        .where(
            Logic.and(
                List.of(Logic.and(links.getOrDefault(false, List.of())), found, select.where())));
  }
}
