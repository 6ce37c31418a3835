package dev.linnet.internal.pass;

import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Rewriter;
import dev.linnet.internal.sql.Select;
import dev.linnet.internal.sql.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * Conditions are true or false, but SQL's can be unknown. In WHERE, ON and WHEN unknown acts as
 * false already; everywhere else this makes it so. Afterwards SQL's logic gives Java's answers.
 *
 * <pre>
 * WHERE NOT (a = ?)  =>  WHERE a IS DISTINCT FROM ?
 * SELECT a > ?       =>  SELECT (a > ?) IS TRUE
 * </pre>
 */
final class NullSemantics extends Rewriter {
  static Select run(Select select) {
    return new NullSemantics().select(select);
  }

  @Override
  public Select select(Select s) {
    var from = new ArrayList<Select.Join>();
    for (Select.Join join : s.from())
      from.add(new Select.Join(source(join.source()), join.optional(), filter(join.on())));
    return s.from(List.of())
        .where(Expr.TRUE)
        .having(Expr.TRUE)
        .map(this::sql)
        .from(from)
        .where(filter(s.where()))
        .having(filter(s.having()));
  }

  /** Rewrites a value. */
  @Override
  public Expr sql(Expr e) {
    if (!(e instanceof Expr.Apply a)) return super.sql(e);
    if (a.op().isTest()) return mayBeUnknown(a) ? test(Fn.IS_TRUE, filter(a)) : filter(a);
    if (a.op() != Fn.CASE) return super.sql(e);
    var parts = new ArrayList<Expr>();
    for (Expr part : a.arguments()) {
      boolean isTest = parts.size() % 2 == 0 && parts.size() < a.arguments().size() - 1;
      parts.add(isTest ? filter(part) : sql(part));
    }
    return new Expr.Apply(Fn.CASE, parts, a.type());
  }

  /** Rewrites a condition in a place where unknown acts as false. */
  private Expr filter(Expr e) {
    if (!(e instanceof Expr.Apply a) || !a.op().isTest()) return sql(e);
    if (a.op() == Fn.IS_TRUE) return filter(a.argument(0));
    if (a.op() == Fn.NOT) return negation(a.argument(0));
    if (a.op() != Fn.AND && a.op() != Fn.OR) return super.sql(a);
    return new Expr.Apply(a.op(), a.arguments().stream().map(this::filter).toList(), a.type());
  }

  private Expr negation(Expr e) {
    if (e instanceof Expr.Apply a && (a.op() == Fn.EQUAL || a.op() == Fn.SAME)) {
      Expr left = sql(a.argument(0));
      Expr right = sql(a.argument(1));
      boolean bothNullable = left.type().nullable() && right.type().nullable();
      if (a.op() == Fn.SAME || !bothNullable) {
        return test(
            left.type().nullable() || right.type().nullable() ? Fn.NOT_SAME : Fn.NOT_EQUAL,
            left,
            right);
      }
    }
    return test(mayBeUnknown(e) ? Fn.IS_NOT_TRUE : Fn.NOT, filter(e));
  }

  private static boolean mayBeUnknown(Expr e) {
    if (!(e instanceof Expr.Apply a) || !a.op().isTest()) return e.type().nullable();
    return switch ((Fn) a.op()) {
      case AND, OR, IS_TRUE -> a.arguments().stream().anyMatch(NullSemantics::mayBeUnknown);
      case NOT, SAME, NOT_SAME, IS_NULL, IS_NOT_NULL, IS_NOT_TRUE -> false;
      default -> a.arguments().stream().anyMatch(operand -> operand.type().nullable());
    };
  }

  private static Expr test(Fn op, Expr... operands) {
    return new Expr.Apply(op, List.of(operands), Type.BOOLEAN);
  }
}
