package dev.linnet.internal.bind.value;

import dev.linnet.internal.dialect.SqlDialect;
import dev.linnet.internal.normal.Term;
import dev.linnet.internal.normal.Trace;
import dev.linnet.internal.sql.Calc;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Kind;
import dev.linnet.internal.sql.Rewriter;
import dev.linnet.internal.sql.Scan;
import dev.linnet.internal.sql.Select;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/**
 * Text that a column cannot hold is an error to the database as soon as the two meet. Here it
 * matches nothing, and elsewhere it keeps its own character set.
 */
public final class Repertoires extends Rewriter {
  private final Trace trace;
  private final SqlDialect dialect;

  private Repertoires(Trace trace, SqlDialect dialect) {
    this.trace = trace;
    this.dialect = dialect;
  }

  /** Looks at each text parameter that meets such a column. */
  public static Select check(Select select, Trace trace, SqlDialect dialect) {
    return dialect.holdsAnyText() ? select : new Repertoires(trace, dialect).select(select);
  }

  @Override
  public Expr sql(Expr e) {
    Expr copy = super.sql(e);
    if (!(copy instanceof Expr.Apply apply)) return copy;
    Predicate<String> holds =
        apply.arguments().stream()
            .filter(a -> a.type().kind() == Kind.TEXT && !Scan.isConstant(a))
            .map(a -> dialect.repertoire(a.type()))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    if (holds == null) return copy;
    var arguments = new ArrayList<Expr>();
    for (Expr argument : apply.arguments()) {
      boolean foreign =
          argument instanceof Expr.Param p
              && p.type().kind() == Kind.TEXT
              && trace.test(
                  new Term.Slot(p.slot(), Object.class), text -> !holds.test(text.toString()));
      if (foreign
          && apply.op() instanceof Fn op
          && (op == Fn.EQUAL || op.isMatch())
          && !Scan.isConstant(
              apply.argument(op == Fn.EQUAL && argument == apply.argument(0) ? 1 : 0)))
        return Expr.FALSE;
      arguments.add(foreign ? Calc.exact(argument.as(argument.type().collation(null))) : argument);
    }
    return arguments.equals(apply.arguments())
        ? copy
        : new Expr.Apply(
            apply.op(),
            List.copyOf(arguments),
            apply.type().kind() == Kind.TEXT ? apply.type().collation("") : apply.type());
  }
}
