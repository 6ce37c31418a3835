package dev.linnet.internal.sql;

import dev.linnet.internal.reflect.Limits;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Child traversal, written once: copies a tree, passing each part through a method to override. A
 * part that does not change is not copied, and one that is shared stays shared.
 */
public abstract class Rewriter {
  private final Map<Select, Select> shared = new IdentityHashMap<>(2);
  private @Nullable Map<Expr, Expr> done;
  private int visited;

  public Expr sql(Expr e) {
    if (++visited > Limits.NODES) throw Limits.tooLarge();
    if (!Digest.isLarge(e)) return copy(e);
    Expr known = done == null ? null : done.get(e);
    if (known != null) return known;
    known = copy(e);
    if (done == null) done = new IdentityHashMap<>();
    done.put(e, known);
    return known;
  }

  /** Says that values may from now on be rewritten differently. */
  protected final void forget() {
    done = null;
  }

  private Expr copy(Expr e) {
    if (e instanceof Expr.Column c) {
      Alias alias = alias(c.alias());
      return alias == c.alias() ? e : new Expr.Column(alias, c.name(), c.type());
    }
    if (e instanceof Expr.Apply a) {
      List<Expr> arguments = all(a.arguments());
      return arguments == a.arguments() ? e : new Expr.Apply(a.op(), arguments, a.type());
    }
    if (e instanceof Expr.Inside i) {
      Alias alias = alias(i.alias());
      Expr value = sql(i.value());
      return alias == i.alias() && value == i.value() ? e : new Expr.Inside(alias, value, i.type());
    }
    if (e instanceof Expr.Either x)
      return new Expr.Either(alias(x.alias()), sql(x.left()), sql(x.right()), x.type());
    if (e instanceof Expr.Via v) {
      List<Expr> keys = all(v.keys());
      return keys == v.keys() ? e : new Expr.Via(v.reference(), keys, v.name(), v.type());
    }
    if (e instanceof Expr.First f)
      return new Expr.First(shared(f.select()), sql(f.value()), f.type());
    if (e instanceof Expr.Subquery s)
      return new Expr.Subquery(s.exists(), select(s.select()), s.type());
    if (e instanceof Expr.RowNumber r) {
      return new Expr.RowNumber(
          all(r.partition()), r.order().stream().map(o -> o.map(this::sql)).toList(), r.type());
    }
    return e;
  }

  /**
   * Rewrites a select that several values hold, so that they still hold one; the same one if it is
   * unchanged.
   */
  private Select shared(Select s) {
    Select next = shared.get(s);
    if (next == null) {
      next = select(s);
      if (next.equals(s)) next = s;
      shared.put(s, next);
    }
    return next;
  }

  public Select select(Select s) {
    var from = new ArrayList<Select.Join>();
    for (Select.Join join : s.from())
      from.add(new Select.Join(source(join.source()), join.optional(), join.on()));
    return s.from(from).map(this::sql);
  }

  public Source source(Source s) {
    Alias alias = alias(s.alias());
    if (s instanceof Source.Table t) return t.as(alias);
    if (s instanceof Source.Derived d) return new Source.Derived(alias, select(d.select()));
    if (s instanceof Source.Function f)
      return new Source.Function(alias, f.name(), all(f.arguments()));
    if (s instanceof Source.Positions p)
      return new Source.Positions(alias, sql(p.list()), sql(p.size()));
    if (s instanceof Source.Values v) return new Source.Values(alias, v.slot(), v.types());
    if (s instanceof Source.Combined c) {
      return new Source.Combined(
          alias, c.operator(), select(c.left()), select(c.right()), all(c.compared()));
    }
    return new Source.Unit(alias);
  }

  public Alias alias(Alias alias) {
    return alias;
  }

  /** Rewrites values, and returns the same list if none changes. */
  public final List<Expr> all(List<Expr> values) {
    // A loop keeps the stack shallow for deep trees.
    List<Expr> result = values;
    for (int i = 0; i < values.size(); i++) {
      Expr next = sql(values.get(i));
      if (next == values.get(i)) continue;
      if (result == values) result = new ArrayList<>(values);
      result.set(i, next);
    }
    return result == values ? values : Collections.unmodifiableList(result);
  }

  /** Returns a rewriter that replaces the values for which the function does not return null. */
  public static Rewriter replacing(Function<Expr, @Nullable Expr> replacement) {
    return new Rewriter() {
      @Override
      public Expr sql(Expr e) {
        Expr next = replacement.apply(e);
        return next != null ? next : super.sql(e);
      }
    };
  }

  /** Returns a rewriter that gives each of these aliases a new one. */
  public static Rewriter renaming(Collection<Alias> aliases) {
    return renaming(
        aliases.stream()
            .distinct()
            .collect(Collectors.toMap(alias -> alias, alias -> new Alias())));
  }

  public static Rewriter renaming(Map<Alias, Alias> names) {
    return new Rewriter() {
      @Override
      public Alias alias(Alias alias) {
        return names.getOrDefault(alias, alias);
      }
    };
  }
}
