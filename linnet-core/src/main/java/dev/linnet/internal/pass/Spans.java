package dev.linnet.internal.pass;

import dev.linnet.internal.sql.Calc;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Load;
import dev.linnet.internal.sql.Logic;
import dev.linnet.internal.sql.Op;
import dev.linnet.internal.sql.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * For {@link BareColumns}: gathers the bounds that a filter sets on a loaded column, for the coarse
 * test of the bare one.
 */
final class Spans {
  private static final Expr OPEN = Calc.nullOf(Type.TEXT);

  private record Span(Expr least, Expr greatest) {}

  private Spans() {}

  /** Returns the coarse tests that follow from some conditions that must all hold. */
  static List<Expr> of(List<Expr> conditions) {
    var tests = new ArrayList<Expr>();
    var spans = new LinkedHashMap<Expr, Span>();
    for (Expr condition : conditions) {
      Expr any = ofAny(condition);
      if (any != null) tests.add(any);
      if (!(condition instanceof Expr.Apply test)
          || !(test.op() instanceof Fn op)
          || (op != Fn.EQUAL && !op.orders())) continue;
      add(spans, op, test.argument(0), test.argument(1));
      add(spans, op.mirrored(), test.argument(1), test.argument(0));
    }
    spans.forEach(
        (value, span) ->
            tests.add(
                new Expr.Apply(
                    new Op.Text(Objects.requireNonNull(Load.behind(value)).span()),
                    List.of(Load.column(value), span.least(), span.greatest()),
                    Type.BOOLEAN)));
    return tests;
  }

  /** An index serves one flat OR, but no OR inside the branch of another. */
  private static @Nullable Expr ofAny(Expr condition) {
    if (!(condition instanceof Expr.Apply any) || any.op() != Fn.OR) return null;
    var branches = new ArrayList<Expr>();
    boolean spans = false;
    for (Expr branch : any.arguments()) {
      List<Expr> own = of(Logic.conjuncts(branch));
      spans |= !own.isEmpty();
      if (own.isEmpty() && !(branch instanceof Expr.Apply test && test.op() == Fn.IS_NULL))
        return null;
      branches.add(own.isEmpty() ? BareColumns.filter(branch) : own.get(0));
    }
    return spans ? new Expr.Apply(Fn.OR, branches, Type.BOOLEAN) : null;
  }

  private static void add(Map<Expr, Span> spans, Fn test, Expr value, Expr bound) {
    Load load = Load.behind(value);
    if (load == null
        || load.span().isEmpty()
        || !(Load.column(value) instanceof Expr.Column column)) return;
    // The bound is spelt out many times, so it must be short.
    boolean joins =
        test == Fn.EQUAL
            && Load.bare(bound) instanceof Expr.Column other
            && other.alias() != column.alias();
    if (!joins && !(bound instanceof Expr.Param)) return;
    Span span =
        new Span(
            test == Fn.LESS || test == Fn.LESS_OR_EQUAL ? OPEN : bound,
            test == Fn.GREATER || test == Fn.GREATER_OR_EQUAL ? OPEN : bound);
    spans.merge(
        Load.nullable(value),
        span,
        (a, b) ->
            new Span(
                a.least() == OPEN ? b.least() : a.least(),
                a.greatest() == OPEN ? b.greatest() : a.greatest()));
  }
}
