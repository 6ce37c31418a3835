package dev.linnet.internal.sql;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Questions about what a tree contains. */
public final class Scan {
  private Scan() {}

  /** Returns whether any part of a value, subqueries included, passes a test. */
  public static boolean any(Expr e, Predicate<Expr> test) {
    return any(e, List.of(), test);
  }

  /** As {@link #any(Expr, Predicate)}, without looking into these very parts. */
  public static boolean any(Expr e, List<Expr> skipped, Predicate<Expr> test) {
    var found = new boolean[1];
    Rewriter.replacing(
            part -> {
              for (int i = 0; i < skipped.size(); i++) {
                if (skipped.get(i) == part) return part;
              }
              found[0] = found[0] || test.test(part);
              return found[0] ? part : null;
            })
        .sql(e);
    return found[0];
  }

  /** Returns whether a value is as cheap to repeat as to name. */
  public static boolean isLeaf(Expr e) {
    return e instanceof Expr.Field
        || e instanceof Expr.Via
        || e instanceof Expr.Literal
        || e instanceof Expr.Param;
  }

  /** Returns whether a value refers to any of these sources. */
  public static boolean uses(Expr e, Set<Alias> aliases) {
    return any(e, part -> part instanceof Expr.Field f && aliases.contains(f.alias()));
  }

  /** Returns whether a value is the same for every row. */
  public static boolean isConstant(Expr e) {
    if (e instanceof Expr.Apply a) return !a.op().isAggregate() && a.digest().constant;
    return e instanceof Expr.Literal || e instanceof Expr.Param || e instanceof Expr.ParamList;
  }

  /** Returns the aliases of all sources within a select, at any depth. */
  public static Set<Alias> defined(Select select) {
    var aliases = new HashSet<Alias>();
    new Rewriter() {
      @Override
      public Source source(Source s) {
        aliases.add(s.alias());
        return super.source(s);
      }
    }.select(select);
    return aliases;
  }

  /** Returns the tables within a select, at any depth, once for each use. */
  public static List<TableName> tables(Select select) {
    var tables = new ArrayList<TableName>();
    new Rewriter() {
      @Override
      public Source source(Source s) {
        if (s instanceof Source.Table table) tables.add(table.name());
        return super.source(s);
      }
    }.select(select);
    return tables;
  }

  /** Returns the aliases of a select's sources and of theirs in turn, in a fixed order. */
  public static List<Alias> sources(Select select) {
    var aliases = new ArrayList<Alias>();
    addSources(select, aliases);
    return aliases;
  }

  private static void addSources(Select select, List<Alias> aliases) {
    for (Select.Join join : select.from()) {
      aliases.add(join.source().alias());
      if (join.source() instanceof Source.Derived d) addSources(d.select(), aliases);
      if (join.source() instanceof Source.Combined c)
        List.of(c.left(), c.right()).forEach(side -> addSources(side, aliases));
    }
  }

  /** Returns how many selects lie inside each other as sources, this one included. */
  public static int nesting(Select select) {
    int deepest = 0;
    for (Select.Join join : select.from()) {
      if (join.source() instanceof Source.Derived d)
        deepest = Math.max(deepest, nesting(d.select()));
      if (join.source() instanceof Source.Combined c)
        deepest = Math.max(deepest, Math.max(nesting(c.left()), nesting(c.right())));
    }
    return deepest + 1;
  }

  /** Returns the sources that a value takes fields from, apart from those of its own subqueries. */
  public static Set<Alias> needs(Expr e) {
    var aliases = new HashSet<Alias>();
    Rewriter.replacing(
            part -> {
              if (part instanceof Expr.Field f) aliases.add(f.alias());
              return null;
            })
        .sql(e);
    aliases.removeAll(defined(Select.EMPTY.where(e)));
    return aliases;
  }

  /**
   * Returns whether a value needs a reference or a first row joined to the select that it is in.
   */
  public static boolean needsJoin(Expr e) {
    var found = new boolean[1];
    Rewriter.replacing(
            part -> {
              found[0] |= part instanceof Expr.Via || part instanceof Expr.First;
              return part instanceof Expr.Field ? part : null;
            })
        .sql(e);
    return found[0];
  }

  /**
   * Returns the columns that a lowered select takes from outside itself, in order of appearance.
   */
  public static List<Expr.Column> outerColumns(Select select) {
    Set<Alias> own = defined(select);
    var found = new LinkedHashMap<List<Object>, Expr.Column>();
    Rewriter.replacing(
            e -> {
              if (e instanceof Expr.Column c && !own.contains(c.alias()))
                found.putIfAbsent(List.of(c.alias(), c.name()), c);
              return null;
            })
        .select(select);
    return List.copyOf(found.values());
  }

  public static List<Expr.Column> outerColumns(Source source) {
    return source instanceof Source.Derived || source instanceof Source.Combined
        ? outerColumns(Select.from(source))
        : List.of();
  }
}
