package dev.linnet.internal.pass;

import dev.linnet.internal.sql.Alias;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Kind;
import dev.linnet.internal.sql.Rewriter;
import dev.linnet.internal.sql.Select;
import dev.linnet.internal.sql.Source;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Checks a lowered select's scopes and types. It runs after each pass when assertions are on. */
final class Verify extends Rewriter {
  private final boolean lateral;
  private Map<Alias, Source> scope = Map.of();

  private Verify(boolean lateral) {
    this.lateral = lateral;
  }

  static boolean run(Select select, boolean lateral) {
    new Verify(lateral).select(select);
    return true;
  }

  @Override
  public Select select(Select select) {
    Map<Alias, Source> outer = scope;
    var own = new HashMap<>(outer);
    for (Select.Join join : select.from()) {
      scope = lateral || join.source() instanceof Source.Positions ? own : Map.of();
      source(join.source());
      own.put(join.source().alias(), join.source());
      scope = own;
      sql(condition(join.on()));
    }
    scope = own;
    condition(select.where());
    condition(select.having());
    select.from(List.of()).map(this::sql);
    scope = outer;
    return select;
  }

  @Override
  public Expr sql(Expr e) {
    check(
        !(e instanceof Expr.Inside
            || e instanceof Expr.Either
            || e instanceof Expr.Via
            || e instanceof Expr.First),
        "not lowered",
        e);
    if (e instanceof Expr.Column column) {
      Source source = scope.get(column.alias());
      check(source != null, "out of scope", e);
      Select inner =
          source instanceof Source.Derived d
              ? d.select()
              : source instanceof Source.Combined c ? c.left() : null;
      check(
          inner == null || inner.columns().stream().anyMatch(c -> c.name().equals(column.name())),
          "not provided",
          e);
    }
    if (e instanceof Expr.Apply among && among.op() == Fn.AMONG) {
      sql(among.argument(0));
      select(((Expr.Subquery) among.argument(1)).select());
      return e;
    }
    if (e instanceof Expr.Subquery s)
      check(s.exists() || s.select().columns().size() == 1, "not one column", e);
    if (e instanceof Expr.Apply a && (a.op() == Fn.AND || a.op() == Fn.OR || a.op() == Fn.NOT))
      a.arguments().forEach(Verify::condition);
    return super.sql(e);
  }

  private static Expr condition(Expr e) {
    check(e.type().kind() == Kind.BOOLEAN, "not a condition", e);
    return e;
  }

  private static void check(boolean holds, String fault, Expr e) {
    if (!holds) throw new AssertionError(fault + ": " + e);
  }
}
