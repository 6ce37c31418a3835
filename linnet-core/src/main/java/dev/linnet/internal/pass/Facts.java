package dev.linnet.internal.pass;

import dev.linnet.internal.sql.Alias;
import dev.linnet.internal.sql.Digest;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Load;
import dev.linnet.internal.sql.Logic;
import dev.linnet.internal.sql.Rewriter;
import dev.linnet.internal.sql.Select;
import dev.linnet.internal.sql.Source;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Carries what a filter says is not null to the rest of its select. Afterwards an outer join whose
 * row is demanded is an inner one, and a negated comparison is the opposite one.
 *
 * <pre>
 * WHERE d IS NOT NULL AND NOT (d < ?) ORDER BY d NULLS FIRST  =>  WHERE d >= ? ORDER BY d
 * o LEFT JOIN c ON c.id = o.c WHERE c.city = ?                =>  o JOIN c ON c.id = o.c WHERE c.city = ?
 * </pre>
 */
final class Facts extends Rewriter {
  /** These give null exactly when an argument is null. */
  private static final Set<Fn> STRICT =
      EnumSet.of(
          Fn.CAST,
          Fn.EXACT,
          Fn.UNPAD,
          Fn.TO_DATE,
          Fn.TO_UTC,
          Fn.AT_TIME,
          Fn.YEAR,
          Fn.MONTH,
          Fn.DAY,
          Fn.ADD,
          Fn.SUBTRACT,
          Fn.MULTIPLY,
          Fn.UPPER,
          Fn.LOWER,
          Fn.FOLD,
          Fn.SIZE);

  /** These may also give null for a result that is out of range. */
  private static final Set<Fn> CALENDAR =
      EnumSet.of(Fn.ADD_DAYS, Fn.ADD_MONTHS, Fn.ADD_SECONDS, Fn.ADD_NANOS);

  /** A column, or what a load makes of it. */
  private record Fact(Alias alias, String column, @Nullable Load load) {}

  private final Set<Fact> present;

  private Facts(Set<Fact> present) {
    this.present = present;
  }

  static Select run(Select select) {
    return new Facts(Set.of()).select(select);
  }

  @Override
  public Select select(Select original) {
    Set<Alias> own = original.aliases();
    var known = new HashSet<>(present);
    learn(original.where(), own, true, known);
    var from = new ArrayList<>(original.from());
    for (int i = from.size() - 1; i > 0; i--) {
      Select.Join join = from.get(i);
      if (join.optional()
          && known.stream().noneMatch(fact -> fact.alias() == join.source().alias())) continue;
      from.set(i, new Select.Join(join.source(), false, join.on()));
      learn(join.on(), own, true, known);
    }
    var inside = new Facts(known);
    from.replaceAll(
        join ->
            new Select.Join(
                inside.source(join.source()),
                join.optional(),
                inside.conditions(join.on(), !join.optional())));
    Select select =
        original
            .from(List.of())
            .where(Expr.TRUE)
            .map(inside::sql)
            .from(from)
            .where(inside.conditions(original.where(), true));
    return select.where(withoutImplied(select));
  }

  /** Drops the tests for null that the other conditions, or a key, make needless. */
  private Expr withoutImplied(Select select) {
    var implied = new HashSet<>(present);
    Set<Alias> own = select.aliases();
    Seeks.conditions(select).forEach(condition -> learn(condition, own, false, implied));
    for (Select.Join join : select.from()) {
      if (!join.optional() && join.source() instanceof Source.Table table && !table.referred())
        table.indexes().key().forEach(name -> implied.add(new Fact(table.alias(), name, null)));
    }
    return Logic.and(
        Logic.conjuncts(select.where()).stream()
            .filter(
                part ->
                    !(part instanceof Expr.Apply test
                        && test.op() == Fn.IS_NOT_NULL
                        && implied.contains(fact(test.argument(0)))))
            .toList());
  }

  /**
   * @param tests whether a mere test for null counts
   */
  private static void learn(Expr condition, Set<Alias> own, boolean tests, Set<Fact> known) {
    if (!(condition instanceof Expr.Apply test) || !(test.op() instanceof Fn op)) return;
    if (op == Fn.AND) test.arguments().forEach(part -> learn(part, own, tests, known));
    else if (op == Fn.NOT && test.argument(0) instanceof Expr.Apply any && any.op() == Fn.OR)
      any.arguments().forEach(part -> learn(Logic.not(part), own, tests, known));
    else if (op == Fn.IS_TRUE
        || (op == Fn.IS_NOT_NULL && tests)
        || (op.isComparison() && op != Fn.SAME && op != Fn.NOT_SAME))
      test.arguments().forEach(value -> demand(value, own, known));
  }

  private static void demand(Expr value, Set<Alias> own, Set<Fact> known) {
    Fact fact = fact(value);
    if (fact != null && own.contains(fact.alias())) known.add(fact);
    if (value instanceof Expr.Apply a
        && !Digest.isLarge(a)
        && (a.op() instanceof Load || STRICT.contains(a.op()) || CALENDAR.contains(a.op())))
      a.arguments().forEach(part -> demand(part, own, known));
  }

  private static @Nullable Fact fact(Expr value) {
    return Load.bare(value) instanceof Expr.Column column
        ? new Fact(column.alias(), column.name(), Load.behind(value))
        : null;
  }

  @Override
  public Expr sql(Expr e) {
    Expr copy = super.sql(e);
    if (!copy.type().nullable()) return copy;
    boolean follows =
        copy instanceof Expr.Apply a
            && (STRICT.contains(a.op())
                || (a.op() instanceof Load load && load.alike().contains(Fn.IS_NULL)))
            && a.arguments().stream().noneMatch(part -> part.type().nullable());
    Fact fact = fact(copy);
    return follows || (fact != null && present.contains(fact))
        ? copy.as(copy.type().nullable(false))
        : copy;
  }

  /**
   * @param teaches whether its tests for null are where facts came from, and so must stay
   */
  private Expr conditions(Expr all, boolean teaches) {
    var parts = new ArrayList<Expr>();
    for (Expr part : Logic.conjuncts(all)) {
      if (part instanceof Expr.Apply not
          && not.op() == Fn.NOT
          && not.argument(0) instanceof Expr.Apply any
          && any.op() == Fn.OR)
        any.arguments().forEach(each -> parts.add(conditions(Logic.not(each), teaches)));
      else if (teaches && part instanceof Expr.Apply test && test.op() == Fn.IS_NOT_NULL)
        parts.add(
            new Expr.Apply(
                Fn.IS_NOT_NULL,
                List.of(fact(test.argument(0)) != null ? test.argument(0) : sql(test.argument(0))),
                test.type()));
      else parts.add(folded(sql(part), 0));
    }
    return Logic.and(parts);
  }

  /** Decides what the facts decide of a condition. */
  private static Expr folded(Expr condition, int depth) {
    // Conditions can share their parts, and a walk of all would be exponential.
    if (!(condition instanceof Expr.Apply test) || !(test.op() instanceof Fn op) || depth > 3)
      return condition;
    return switch (op) {
      case AND, OR ->
          Logic.join(op, test.arguments().stream().map(part -> folded(part, depth + 1)).toList());
      case IS_NULL -> Logic.isNull(test.argument(0));
      case IS_NOT_NULL -> Logic.isNotNull(test.argument(0));
      case SAME -> Logic.same(test.argument(0), test.argument(1));
      case NOT -> negation(folded(test.argument(0), depth + 1));
      default -> condition;
    };
  }

  private static Expr negation(Expr condition) {
    if (!(condition instanceof Expr.Apply test) || !(test.op() instanceof Fn op) || !op.orders())
      return Logic.not(condition);
    List<Expr> nullable = test.arguments().stream().filter(side -> side.type().nullable()).toList();
    if (nullable.size() > 1 || nullable.stream().anyMatch(side -> fact(side) == null))
      return Logic.not(condition);
    Expr opposite = Logic.test(op.opposite(), test.argument(0), test.argument(1));
    return nullable.isEmpty() ? opposite : Logic.or(opposite, Logic.isNull(nullable.get(0)));
  }
}
