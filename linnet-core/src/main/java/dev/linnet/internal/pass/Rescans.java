package dev.linnet.internal.pass;

import dev.linnet.internal.sql.Alias;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Load;
import dev.linnet.internal.sql.Logic;
import dev.linnet.internal.sql.Scan;
import dev.linnet.internal.sql.Select;
import dev.linnet.internal.sql.Source;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Tells where a search for each outer row could read much of a table each time, so that one window
 * is cheaper.
 */
final class Rescans {
  private Rescans() {}

  /**
   * Returns whether a source is a page that is tied to the outer row by a computed value, or by the
   * nullable key of a group.
   *
   * @param beside the sources of its select; a window that serves rows further out would be
   *     computed for each of those
   */
  static boolean eachTime(Source source, List<Select.Join> beside) {
    if (!(source instanceof Source.Derived derived) || !derived.select().isPaged()) return false;
    Select page = derived.select();
    Map<Alias, Select.Join> outer =
        beside.stream().collect(Collectors.toMap(join -> join.source().alias(), join -> join));
    if (!Scan.outerColumns(page).stream().allMatch(column -> outer.containsKey(column.alias())))
      return false;
    return Logic.conjuncts(page.where()).stream()
        .anyMatch(
            part ->
                isByGroup(part, outer)
                    || (!page.aliases().containsAll(Scan.needs(part))
                        && Scan.any(part, value -> isComputed(value, page))));
  }

  private static boolean isByGroup(Expr condition, Map<Alias, Select.Join> outer) {
    Select.Join origin =
        condition instanceof Expr.Apply same
                && same.op() == Fn.SAME
                && same.argument(1) instanceof Expr.Column key
            ? outer.get(key.alias())
            : null;
    return origin != null
        && (origin.source() instanceof Source.Values
            || (origin.source() instanceof Source.Derived d
                && (!d.select().groupBy().isEmpty()
                    || d.select().values().stream().anyMatch(Expr.RowNumber.class::isInstance))));
  }

  private static boolean isComputed(Expr value, Select page) {
    return value instanceof Expr.Column column
        && page.from().size() == 1
        && page.from().get(0).source() instanceof Source.Derived rows
        && rows.alias() == column.alias()
        && rows.select().groupBy().isEmpty()
        && !rows.select().distinct()
        && rows.select().columns().stream()
            .anyMatch(
                output ->
                    output.name().equals(column.name())
                        && !(Load.bare(output.value()) instanceof Expr.Column));
  }
}
