package dev.linnet.internal.bind.filter;

import dev.linnet.internal.bind.shape.Binder;
import dev.linnet.internal.bind.shape.Rows;
import dev.linnet.internal.bind.shape.Shape;
import dev.linnet.internal.bind.value.Choices;
import dev.linnet.internal.bind.value.Scalars;
import dev.linnet.internal.eval.Eval;
import dev.linnet.internal.normal.Term;
import dev.linnet.internal.sql.Calc;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Logic;
import dev.linnet.internal.sql.Select;
import dev.linnet.internal.sql.Type;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * skip, take and first. Counts are clamped at 0 and combined in Java, so a page is at most two
 * parameters.
 */
public final class Paging {
  private Paging() {}

  public static Rows skip(Binder b, Rows rows, Term count) {
    if (!count.isLocal()) return byPosition(b, rows, Fn.GREATER, count);
    Select.Page page = rows.select().page();
    Eval n = b.trace().code(count);
    Expr offset =
        combine(b, page.offset(), 0, n, (old, more) -> old + Math.min(more, Long.MAX_VALUE - old));
    Expr limit =
        page.limit() == null
            ? null
            : combine(b, page.limit(), 0, n, (old, gone) -> Math.max(old - gone, 0));
    return paged(b, rows, offset, limit);
  }

  public static Rows take(Binder b, Rows rows, Term count) {
    if (!count.isLocal()) return byPosition(b, rows, Fn.LESS_OR_EQUAL, count);
    Select.Page page = rows.select().page();
    return paged(
        b,
        rows,
        page.offset(),
        combine(b, page.limit(), Long.MAX_VALUE, b.trace().code(count), Math::min));
  }

  /** SQL Server takes a limit of 0 only without an offset, which then makes no difference. */
  private static Rows paged(Binder b, Rows rows, @Nullable Expr offset, @Nullable Expr limit) {
    boolean none =
        offset != null
            && !b.entities().dialect().fetchesNoRows()
            && limit instanceof Expr.Param p
            && b.trace().test(new Term.Slot(p.slot(), long.class), count -> count.equals(0L));
    return rows.with(rows.select().page(new Select.Page(none ? null : offset, limit)));
  }

  /** Takes the few rows that an operator needs to see. */
  public static Rows limit(Binder b, Rows rows, int count) {
    Select.Page page = rows.select().page();
    if (page.limit() != null) return take(b, rows, new Term.Fixed(count, int.class));
    return rows.with(rows.select().page(new Select.Page(page.offset(), Calc.of(count))));
  }

  /** Returns the first element inside a query: null if there is none. */
  public static Term first(Binder b, Rows given) {
    Rows rows = limit(b, given.select().distinct() ? given.wrap() : given, 1);
    Select select = rows.select().order(rows.totalOrder());
    if (rows.shape() instanceof Shape.Value value) {
      Expr only = Calc.exact(value.sql());
      return new Shape.Value(
          new Expr.Subquery(false, select.returning(List.of(only)), only.type().nullable(true)));
    }
    UnaryOperator<Expr> lift =
        e -> new Expr.First(select, Calc.exact(e), Calc.exact(e).type().nullable(true));
    return Choices.orNull(b, lift.apply(rows.marker()), rows.lifted(rows.shape(), lift));
  }

  /** Pages by a count that differs from one outer row to the next. */
  private static Rows byPosition(Binder b, Rows given, Fn test, Term count) {
    Rows plain = given.plain();
    Rows numbered =
        plain.with(Filters.pair(plain.shape(), new Shape.Value(Ordering.position(plain)))).wrap();
    List<Term> parts = ((Term.Code) numbered.shape()).operands();
    return Filters.where(
        numbered.with(parts.get(0)),
        Logic.test(test, Scalars.sql(b, parts.get(1)), Scalars.sql(b, count)));
  }

  private static Expr combine(
      Binder b,
      @Nullable Expr old,
      long absent,
      Eval count,
      java.util.function.LongBinaryOperator rule) {
    int slot = old instanceof Expr.Param p ? p.slot() : -1;
    long fixed =
        old instanceof Expr.Literal l && l.value() instanceof Number n ? n.longValue() : absent;
    Eval code = in -> rule.applyAsLong(slot < 0 ? fixed : clamp(in[slot]), clamp(count.run(in)));
    return new Expr.Param(b.trace().compute(long.class, code).index(), Type.LONG);
  }

  /** Databases add offset and limit, which must not overflow. */
  private static long clamp(@Nullable Object count) {
    return count == null
        ? 0
        : Math.max(0, Math.min(((Number) count).longValue(), Long.MAX_VALUE / 4));
  }
}
