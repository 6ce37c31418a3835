package dev.linnet.internal.pass;

import dev.linnet.internal.sql.Alias;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Logic;
import dev.linnet.internal.sql.Op;
import dev.linnet.internal.sql.Scan;
import dev.linnet.internal.sql.Select;
import dev.linnet.internal.sql.Source;
import dev.linnet.internal.sql.Type;
import java.util.List;
import java.util.Set;

/**
 * For {@link Decorrelate}: keeps a derived table that is computed once for all outer rows to the
 * keys that those can have.
 *
 * <pre>
 * c JOIN (SELECT FROM o WHERE o.k = c.k) WHERE p  =>  c JOIN (SELECT FROM o WHERE o.k = c.k AND o.k IN (SELECT k FROM c WHERE p)) WHERE p
 * </pre>
 */
final class Parents {
  private Parents() {}

  /**
   * @param before the outer select, with just the sources before the derived table
   */
  static Select restrict(Select children, Select before) {
    if (before.from().isEmpty()
        || !before.from().stream().allMatch(join -> isRepeatable(join.source()))) return children;
    Set<Alias> outer = before.aliases();
    Select parents =
        Select.EMPTY
            .from(before.from())
            .where(
                Logic.and(
                    Logic.conjuncts(before.where()).stream()
                        .filter(part -> outer.containsAll(Scan.needs(part)) && isRepeatable(part))
                        .toList()));
    boolean all =
        parents.where().equals(Expr.TRUE)
            && parents.from().stream().allMatch(join -> join.source() instanceof Source.Table);
    if (all
        || !Scan.outerColumns(parents).isEmpty()
        || !isRepeatable(new Expr.Subquery(true, parents, Type.BOOLEAN))) return children;
    for (Expr condition : Logic.conjuncts(children.where())) {
      Seeks.Equal equal = Seeks.equal(condition, children.aliases());
      if (equal != null
          && equal.inner() instanceof Expr.Column
          && equal.outer() instanceof Expr.Column key
          && outer.contains(key.alias())
          && Seeks.isAlike(equal)
          && Seeks.finds(children, equal.inner()))
        return children.and(
            Seeks.among(List.of(equal.inner()), Seeks.copy(parents.returning(List.of(key)))));
    }
    return children;
  }

  /** Returns whether a source is cheap to compute twice, and has the same rows each time. */
  private static boolean isRepeatable(Source source) {
    if (!(source instanceof Source.Derived derived))
      return source instanceof Source.Table || source instanceof Source.Values;
    Select page = derived.select();
    return page.page().limit() != null
        && page.groupBy().isEmpty()
        && !page.distinct()
        && page.from().stream()
            .allMatch(
                join ->
                    join.source() instanceof Source.Table table
                        && !table.indexes().key().isEmpty());
  }

  /** A user's function may give another answer each time. */
  private static boolean isRepeatable(Expr value) {
    return !Scan.any(
        value,
        e ->
            e instanceof Expr.Apply a
                && (a.op() instanceof Op.Routine || a.op() instanceof Op.Text));
  }
}
