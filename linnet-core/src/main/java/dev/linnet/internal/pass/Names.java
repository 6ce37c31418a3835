package dev.linnet.internal.pass;

import dev.linnet.internal.sql.Expr;
import java.util.Collection;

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
    return value instanceof Expr.RowNumber ? "position" : "value";
  }
}
