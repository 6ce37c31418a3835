package dev.linnet.internal.pass;

import dev.linnet.internal.sql.Calc;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Logic;
import dev.linnet.internal.sql.Rewriter;
import dev.linnet.internal.sql.Select;
import dev.linnet.internal.sql.Source;
import dev.linnet.internal.sql.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * For a database whose table functions cannot see a row, the positions of a list are a range of all
 * numbers. Afterwards each such range ends at the list's size, and is joined last, as a planner
 * keeps the order of outer joins.
 *
 * <pre>
 * u JOIN positions(u.tags) t ON p  =>  u LEFT JOIN range t ON t.x < size(u.tags) WHERE t.x IS NOT NULL AND p
 * </pre>
 */
final class CutRanges extends Rewriter {
  private final String column;

  private CutRanges(String column) {
    this.column = column;
  }

  static Select run(Select select, String column) {
    return new CutRanges(column).select(select);
  }

  @Override
  public Select select(Select original) {
    Select select = super.select(original);
    var from = new ArrayList<Select.Join>();
    Expr where = select.where();
    for (Select.Join join : select.from()) {
      if (!(join.source() instanceof Source.Positions range)) {
        from.add(join);
        continue;
      }
      Expr number = new Expr.Column(range.alias(), column, Type.INT.nullable(true));
      Expr within = Logic.test(Fn.LESS, number, Calc.coalesce(range.size(), Calc.of(0)));
      if (from.isEmpty()) where = Logic.and(within, where);
      else if (!join.optional())
        where = Logic.and(List.of(Logic.isNotNull(number), join.on(), where));
      from.add(
          from.isEmpty()
              ? join
              : new Select.Join(
                  range, true, join.optional() ? Logic.and(within, join.on()) : within));
    }
    return select.from(from).where(where);
  }
}
