package dev.linnet.internal.sql;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Turns a column into the value that its member has, where the column spells that otherwise or in
 * several ways. It also says what can be asked of the bare column, whose index then serves.
 *
 * @param alike the tests that give the same answer for the bare column
 * @param tests for other tests, SQL that gives that answer: {0} is the bare column, and {1} the
 *     other side
 * @param sorts whether the bare column sorts as the value does
 * @param fetchesBare whether the value's getter can read the bare column
 * @param spellings gives all the texts that a value is stored as, for a list of values; null if it
 *     is not text
 * @param paired whether two such columns are joined as they are spelt, because no index would serve
 *     otherwise
 * @param span a test that every spelling of the values from {1} to {2} passes, of which either may
 *     be NULL for no end; empty if there is none
 * @param respells whether it does nothing to a value that is spelt as Linnet writes it
 */
public record Load(
    String template,
    Set<Fn> alike,
    Map<Fn, String> tests,
    boolean sorts,
    boolean fetchesBare,
    @Nullable Function<Object, List<String>> spellings,
    boolean paired,
    String span,
    boolean respells)
    implements Op {
  /** The load of a column whose member has a neighbouring type, such as a double on a decimal. */
  public static final Load CAST = of("CAST({0} AS {t})").alike(Fn.IS_NULL, Fn.IS_NOT_NULL);

  /** Returns a load of which nothing is known but its SQL. */
  public static Load of(String template) {
    return new Load(template, Set.of(), Map.of(), false, false, null, false, "", false);
  }

  /** Returns a load that changes only how the value is computed with and shown. */
  public static Load ordered(String template) {
    return of(template)
        .alike(
            Fn.EQUAL,
            Fn.SAME,
            Fn.LESS,
            Fn.LESS_OR_EQUAL,
            Fn.GREATER,
            Fn.GREATER_OR_EQUAL,
            Fn.IN,
            Fn.IS_NULL,
            Fn.IS_NOT_NULL)
        .sorted()
        .fetchedBare();
  }

  public Load alike(Fn... same) {
    return new Load(
        template, Set.of(same), tests, sorts, fetchesBare, spellings, paired, span, respells);
  }

  public Load test(Fn test, String sql) {
    var more = new HashMap<>(tests);
    more.put(test, sql);
    return new Load(
        template, alike, Map.copyOf(more), sorts, fetchesBare, spellings, paired, span, respells);
  }

  public boolean casts() {
    return template.equals(CAST.template);
  }

  public Load sorted() {
    return new Load(template, alike, tests, true, fetchesBare, spellings, paired, span, respells);
  }

  public Load fetchedBare() {
    return new Load(template, alike, tests, sorts, true, spellings, paired, span, respells);
  }

  public Load spelt(Function<Object, List<String>> texts) {
    return new Load(template, alike, tests, sorts, fetchesBare, texts, paired, span, respells);
  }

  public Load pairedBare() {
    return new Load(template, alike, tests, sorts, fetchesBare, spellings, true, span, respells);
  }

  public Load within(String sql) {
    return new Load(template, alike, tests, sorts, fetchesBare, spellings, paired, sql, respells);
  }

  public Load respelling() {
    return new Load(template, alike, tests, sorts, fetchesBare, spellings, paired, span, true);
  }

  /** Returns the load that a value is, or null. */
  public static @Nullable Load behind(Expr value) {
    return value instanceof Expr.Apply a && a.op() instanceof Load load ? load : null;
  }

  /** Returns the column of a value that is a load. */
  public static Expr column(Expr loaded) {
    return ((Expr.Apply) loaded).argument(0);
  }

  /** Returns the column of a load, and any other value as it is. */
  public static Expr bare(Expr value) {
    return behind(value) == null ? value : column(value);
  }

  /** Returns a column, loaded or not, as it is in a row that may be missing. */
  public static Expr nullable(Expr value) {
    Type type = value.type().nullable(true);
    Load load = behind(value);
    return load == null
        ? value.as(type)
        : new Expr.Apply(load, List.of(nullable(column(value))), type);
  }
}
