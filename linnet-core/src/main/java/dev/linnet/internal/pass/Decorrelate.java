package dev.linnet.internal.pass;

import dev.linnet.internal.reflect.Place;
import dev.linnet.internal.sql.Alias;
import dev.linnet.internal.sql.Calc;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Kind;
import dev.linnet.internal.sql.Logic;
import dev.linnet.internal.sql.Rewriter;
import dev.linnet.internal.sql.Scan;
import dev.linnet.internal.sql.Select;
import dev.linnet.internal.sql.Select.Output;
import dev.linnet.internal.sql.Source;
import dev.linnet.internal.sql.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * For databases without LATERAL, and for a page that LATERAL would seek without an index.
 * Afterwards no derived table refers outward: it yields its rows for all outer values at once, with
 * those values as keys, and the select around it picks by key.
 *
 * <pre>
 * c JOIN (SELECT x FROM o WHERE o.k = c.k ORDER BY x LIMIT 3) t  =>
 * c JOIN (SELECT x, k, ROW_NUMBER() OVER (PARTITION BY k ORDER BY x) n FROM o) t ON t.k = c.k AND t.n <= 3
 * </pre>
 *
 * <p>Where the correlation is more than equalities in WHERE, the derived table is first joined to
 * the distinct values that the outer columns can have, and those become its keys.
 */
final class Decorrelate extends Rewriter {
  /** An inner value, and the test of it against the outer row. */
  private record Key(Expr inner, UnaryOperator<Expr> matches) {}

  /**
   * A select that no longer refers outward, and what must hold to pick the outer row's share of it.
   */
  private record Closed(Select select, Expr condition) {}

  private static final String EXACTLY = " exactly";

  // Aliases are unique by now, so one map serves all scopes.
  private final Map<Alias, Select.Join> sources = new HashMap<>();

  // The select of each source, with those of its sources that have been seen.
  private final Map<Alias, Select> owners = new HashMap<>();

  private final Target target;
  private final boolean tunes;

  private Decorrelate(Target target, boolean tunes) {
    this.tunes = tunes;
    this.target = target;
  }

  static Select run(Select select, Target target, boolean tunes) {
    return new Decorrelate(target, tunes).select(select);
  }

  @Override
  public Select select(Select select) {
    var from = new ArrayList<Select.Join>();
    var conditions = new ArrayList<Expr>();
    for (Select.Join join : select.from()) {
      Select.Join closed = close(source(join.source()), join.optional(), from);
      sources.put(closed.source().alias(), closed);
      from.add(new Select.Join(closed.source(), join.optional(), join.on()));
      conditions.add(closed.on());
      for (Select.Join each : from) owners.put(each.source().alias(), select.from(from));
    }
    Select result = select.from(from).map(this::sql);
    from = new ArrayList<>(result.from());
    for (int i = 1; i < from.size(); i++) {
      Select.Join join = from.get(i);
      from.set(
          i,
          new Select.Join(join.source(), join.optional(), Logic.and(conditions.get(i), join.on())));
    }
    return from.isEmpty()
        ? result
        : result.from(from).where(Logic.and(conditions.get(0), result.where()));
  }

  private Select.Join close(Source source, boolean optional, List<Select.Join> before) {
    Alias alias = source.alias();
    List<Expr.Column> outer = Scan.outerColumns(source);
    if (outer.isEmpty() || (target.hasLateral() && !Rescans.eachTime(source, before)))
      return new Select.Join(source, optional, Expr.TRUE);
    if (source instanceof Source.Combined c) {
      Closed left = overDomain(alias, c.left(), outer);
      Closed right = overDomain(alias, c.right(), outer);
      var both = new Source.Combined(alias, c.operator(), left.select(), right.select(), List.of());
      return new Select.Join(both, optional, left.condition());
    }
    Select select = ((Source.Derived) source).select();
    Closed closed =
        lifted(
            alias,
            tunes && (select.isPaged() || !target.rerunsDerived())
                ? Parents.restrict(select, owners)
                : select);
    if (closed == null && target.hasLateral()) return new Select.Join(source, optional, Expr.TRUE);
    if (closed == null) closed = overDomain(alias, select, outer);

    return new Select.Join(
        new Source.Derived(alias, closed.select()), optional, closed.condition());
  }

  /** Moves equalities with the outer row out of WHERE; null if that leaves other correlation. */
  private static @Nullable Closed lifted(Alias alias, Select select) {
    Set<Alias> own = select.aliases();
    Set<Alias> outer =
        Scan.outerColumns(select).stream().map(Expr.Column::alias).collect(Collectors.toSet());
    var keys = new ArrayList<Key>();
    var kept = new ArrayList<Expr>();
    var moved = new ArrayList<Expr>();
    for (Expr part : Logic.conjuncts(select.where())) {
      if (!Scan.uses(part, outer)) kept.add(part);
      else if (!Scan.uses(part, own)) moved.add(part);
      else if (!addKey(part, select, outer, keys)) return null;
    }
    Select rest = select.where(Logic.and(kept));
    if (!Scan.outerColumns(rest).isEmpty()) return null;
    Closed closed = keyed(alias, rest, keys, true);
    moved.add(closed.condition());
    return new Closed(closed.select(), Logic.and(moved));
  }

  private static boolean addKey(Expr part, Select select, Set<Alias> outer, List<Key> keys) {
    if (!(part instanceof Expr.Apply test) || (test.op() != Fn.EQUAL && test.op() != Fn.SAME))
      return false;
    for (int side = 0; side < 2; side++) {
      Expr inner = test.argument(side);
      Expr other = test.argument(1 - side);
      boolean groupable = select.groupBy().isEmpty() || inner instanceof Expr.Column;
      if (groupable && !Scan.uses(inner, outer) && !Scan.uses(other, select.aliases())) {
        keys.add(new Key(inner, column -> Logic.test(test.op(), column, other)));
        return true;
      }
    }
    return false;
  }

  private Closed overDomain(Alias alias, Select select, List<Expr.Column> outer) {
    var from = new ArrayList<Select.Join>();
    var domains = new HashMap<Alias, Alias>();
    var keys = new ArrayList<Key>();
    outer.stream()
        .collect(Collectors.groupingBy(Expr.Column::alias, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (origin, columns) -> {
              Source domain = domain(Objects.requireNonNull(sources.get(origin)), columns);
              from.add(new Select.Join(domain));
              sources.put(domain.alias(), new Select.Join(domain));
              domains.put(origin, domain.alias());
              for (Expr.Column c : columns) {
                // The column may be typed as it was before an outer join made it nullable.
                Expr value =
                    c.as(
                        c.type()
                            .nullable(
                                c.type().nullable()
                                    || Objects.requireNonNull(sources.get(origin)).optional()));
                keys.add(
                    new Key(
                        new Expr.Column(domain.alias(), c.name(), value.type()),
                        column -> Logic.same(column, value)));
                if (exact(value) != value)
                  keys.add(
                      new Key(
                          new Expr.Column(domain.alias(), c.name() + EXACTLY, exact(value).type()),
                          column -> Logic.same(column, exact(value))));
              }
            });
    Select inward =
        Rewriter.replacing(
                e ->
                    e instanceof Expr.Column c && domains.containsKey(c.alias())
                        ? new Expr.Column(domains.get(c.alias()), c.name(), c.type())
                        : null)
            .select(select);
    from.addAll(inward.from());
    return keyed(alias, inward.from(from), keys, false);
  }

  /** Returns all values that these columns of a source can have. More than occur does no harm. */
  private Source domain(Select.Join origin, List<Expr.Column> columns) {
    if (origin.source() instanceof Source.Positions)
      throw Place.caller()
          .refuse(
              "a subquery that pages or groups for each item of a list, on " + target,
              "Filter and count without paging or grouping there");
    var outputs = new ArrayList<Output>();
    for (Expr.Column c : columns) {
      outputs.add(new Output(c, c.name()));
      if (exact(c) != c) outputs.add(new Output(exact(c), c.name() + EXACTLY));
    }
    Select all = Select.from(origin.source()).columns(outputs);
    Select copy = Rewriter.renaming(Scan.defined(all)).select(all);
    if (!origin.optional()) return new Source.Derived(new Alias(), copy.distinct(true));
    Select nulls =
        Select.EMPTY.columns(
            outputs.stream()
                .map(c -> new Output(Calc.nullOf(c.value().type()), c.name()))
                .toList());
    return new Source.Combined(new Alias(), Source.Combined.Operator.UNION, copy, nulls, List.of());
  }

  /** Texts that a collation takes for one may give a subquery different answers. */
  private Expr exact(Expr value) {
    String collation = value.type().collation();
    return value.type().kind() != Kind.TEXT || collation == null || collation.isEmpty()
        ? value
        : target.verbatim(value);
  }

  /**
   * Makes a select do for each value of the keys what it did for all its rows.
   *
   * @param reuses whether a key may be a column that is there already; MariaDB computes all rows if
   *     it is there twice
   */
  private static Closed keyed(Alias alias, Select select, List<Key> keys, boolean reuses) {
    List<Expr> inner = keys.stream().map(Key::inner).toList();
    var columns = new ArrayList<Output>();
    for (Output column : select.columns())
      columns.add(new Output(partitioned(column.value(), inner), column.name()));
    var conditions = new ArrayList<Expr>();
    for (Key key : keys) {
      Expr column = reuses ? find(alias, columns, key.inner()) : null;
      conditions.add(
          key.matches().apply(column != null ? column : add(alias, columns, key.inner())));
    }
    Select result = select.columns(columns).order(List.of()).page(Select.Page.ALL);
    if (!select.groupBy().isEmpty())
      result =
          result.groupBy(
              Stream.concat(select.groupBy().stream(), inner.stream()).distinct().toList());
    if (!select.isPaged()) return new Closed(result, Logic.and(conditions));

    Expr number = new Expr.RowNumber(inner, select.order(), Type.LONG);
    if (select.distinct()) {
      // Rows are numbered before DISTINCT, so that needs a level of its own.
      var distinct = new Alias();
      List<Output> inside = columns;
      number =
          Rewriter.replacing(e -> e instanceof Expr.RowNumber ? null : find(distinct, inside, e))
              .sql(number);
      result = Select.from(new Source.Derived(distinct, result));
      columns = new ArrayList<>();
      for (Output c : inside)
        columns.add(new Output(new Expr.Column(distinct, c.name(), c.value().type()), c.name()));
    }
    conditions.add(select.page().holds(add(alias, columns, number)));
    return new Closed(result.columns(columns), Logic.and(conditions));
  }

  private static Expr partitioned(Expr value, List<Expr> keys) {
    return Rewriter.replacing(
            e -> {
              if (e instanceof Expr.Subquery) return e;
              if (!(e instanceof Expr.RowNumber r)) return null;
              return new Expr.RowNumber(
                  Stream.concat(keys.stream(), r.partition().stream()).toList(),
                  r.order(),
                  r.type());
            })
        .sql(value);
  }

  /** Adds a column, under a name that is the same in both operands of a set operation. */
  private static Expr add(Alias alias, List<Output> columns, Expr value) {
    String name = Names.fresh(value, columns.stream().map(Output::name).toList());
    columns.add(new Output(value, name));
    return new Expr.Column(alias, name, value.type());
  }

  private static @Nullable Expr find(Alias alias, List<Output> columns, Expr value) {
    return columns.stream()
        .filter(c -> c.value().equals(value))
        .findFirst()
        .map(c -> new Expr.Column(alias, c.name(), value.type()))
        .orElse(null);
  }
}
