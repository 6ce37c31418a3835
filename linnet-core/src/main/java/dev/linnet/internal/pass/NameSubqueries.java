package dev.linnet.internal.pass;

import dev.linnet.internal.sql.Alias;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Rewriter;
import dev.linnet.internal.sql.Risks;
import dev.linnet.internal.sql.Scan;
import dev.linnet.internal.sql.Select;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Afterwards a query that needs one subquery for all its rows in two places spells it once.
 *
 * <pre>
 * SELECT (q) FROM c WHERE (q) > 1  =>  SELECT t.value FROM (SELECT (q) AS value FROM c) t WHERE t.value > 1
 * </pre>
 */
final class NameSubqueries {
  // Two subqueries are the same if they are equal with these in place of their own aliases.
  private final List<Alias> places = new ArrayList<>();
  private final Map<Expr, Expr> first = new HashMap<>();
  private final Set<Expr> repeated = new HashSet<>();

  private NameSubqueries() {}

  static Select run(Select select) {
    return select.from().isEmpty() || !select.groupBy().isEmpty()
        ? select
        : new NameSubqueries().name(select);
  }

  private Select name(Select original) {
    Select clauses = original.from(List.of()).order(List.of()).map(unifying(true)::sql);
    if (repeated.isEmpty()) return original;
    Select select =
        clauses
            .from(original.from())
            .order(original.order().stream().map(key -> key.map(unifying(false)::sql)).toList());
    // A derived table could keep a page from ending early.
    boolean whole =
        select.page().limit() == null
            || (!select.order().isEmpty()
                && Scan.any(select.order().get(0).key(), repeated::contains));
    return whole ? NameShared.layer(select, repeated, Select.Page.ALL) : original;
  }

  private Rewriter unifying(boolean counts) {
    return Rewriter.replacing(
        e -> {
          if (!(e instanceof Expr.Subquery subquery)) return null;
          if (subquery.exists() || Risks.mayFail(e)) return e;
          Expr known = first.putIfAbsent(anonymous(subquery), e);
          if (known != null && counts) repeated.add(known);
          return known == null ? e : known;
        });
  }

  private Expr anonymous(Expr.Subquery subquery) {
    Set<Alias> own = Scan.defined(subquery.select());
    var names = new HashMap<Alias, Alias>();
    return new Rewriter() {
      @Override
      public Alias alias(Alias alias) {
        if (names.size() == places.size()) places.add(new Alias());
        return own.contains(alias)
            ? names.computeIfAbsent(alias, unused -> places.get(names.size()))
            : alias;
      }
    }.sql(subquery);
  }
}
