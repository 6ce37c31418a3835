package dev.linnet.internal.pass;

import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Scan;
import dev.linnet.internal.sql.Select;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * How often a lowered select uses each of its computed values, and how long the text of each would
 * be.
 */
final class Uses {
  private static final long MOST = 1L << 40;

  private static final class Use {
    int count;
    long length = 1;
    // Whether a derived table could compute it: it has no aggregate and no row number.
    boolean movable = true;
  }

  private final Target target;
  // Parts come before what they are parts of.
  private final Map<Expr, Use> uses = new LinkedHashMap<>();
  private long length;
  private long parts;

  Uses(Target target, Select select) {
    this.target = target;
    select.map(
        value -> {
          length += use(value, 1).length;
          return value;
        });
  }

  /** Returns how much longer the text is than if each value were written once. */
  long waste() {
    return length - parts;
  }

  /** Returns the values of some length that are used twice, and hold no other such. */
  Set<Expr> innermost(long least) {
    var found = new HashSet<Expr>();
    var holders = new HashSet<Expr>();
    uses.forEach(
        (value, use) -> {
          if (value instanceof Expr.Apply a && a.arguments().stream().anyMatch(holders::contains))
            holders.add(value);
          else if (use.count > 1 && use.length >= least && use.movable && holders.add(value))
            found.add(value);
        });
    return found;
  }

  private Use use(Expr value, int times) {
    parts++;
    if (Scan.isLeaf(value)) return new Use();
    Use use = uses.get(value);
    if (use == null) {
      use = measure(value);
      uses.put(value, use);
    }
    use.count += times;
    return use;
  }

  private Use measure(Expr value) {
    var use = new Use();
    use.movable =
        !(value instanceof Expr.RowNumber
            || (value instanceof Expr.Apply a && a.op().isAggregate()));
    if (value instanceof Expr.Subquery) {
      Scan.any(value, part -> ++use.length == MOST);
      parts += use.length;
    }
    for (int i = 0; value instanceof Expr.Apply a && i < a.arguments().size(); i++) {
      int times = target.repeats(a.op(), i);
      Use part = use(a.argument(i), times);
      use.length = Math.min(MOST, use.length + times * part.length);
      use.movable &= part.movable;
    }
    return use;
  }
}
