package dev.linnet.internal.pass;

import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Load;
import java.util.Collection;
import java.util.Locale;

/** Names the columns of derived tables after what they hold. */
final class Names {
  // PostgreSQL cuts names at 63 bytes.
  private static final int LONGEST = 15;

  private Names() {}

  static String fresh(Expr value, Collection<String> taken) {
    String base = base(value);
    String name = base;
    for (int i = 2; isTaken(name, taken); i++) {
      name =
          base.substring(
                  0,
                  base.offsetByCodePoints(
                      0, Math.min(base.codePointCount(0, base.length()), LONGEST)))
              + i;
    }
    return name;
  }

  private static boolean isTaken(String name, Collection<String> taken) {
    return taken.stream().anyMatch(name::equalsIgnoreCase);
  }

  private static String base(Expr value) {
    if (value instanceof Expr.Column c) return c.name();
    if (value instanceof Expr.Via v) return v.name();
    if (value instanceof Expr.Inside i) return base(i.value());
    if (value instanceof Expr.First f) return base(f.value());
    if (value instanceof Expr.Either e) return base(e.left());
    if (value instanceof Expr.Apply a
        && (a.op() instanceof Load
            || a.op() == Fn.OVER
            || a.op() == Fn.COALESCE
            || a.op() == Fn.EXACT)) return base(a.argument(0));
    if (value instanceof Expr.Apply a && a.op().isAggregate())
      return a.op().toString().replaceFirst("_.*", "").toLowerCase(Locale.ROOT);
    if (value instanceof Expr.Subquery s && !s.exists()) return base(s.select().values().get(0));
    return value instanceof Expr.RowNumber ? "position" : "value";
  }
}
