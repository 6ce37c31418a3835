package dev.linnet.internal.bind.value;

import dev.linnet.EntityRef;
import dev.linnet.expression.Call;
import dev.linnet.expression.Expression;
import dev.linnet.internal.bind.shape.Binder;
import dev.linnet.internal.bind.shape.Rows;
import dev.linnet.internal.bind.shape.Shape;
import dev.linnet.internal.bind.shape.Shapes;
import dev.linnet.internal.function.Comparisons;
import dev.linnet.internal.normal.Env;
import dev.linnet.internal.normal.Term;
import dev.linnet.internal.normal.Terms;
import dev.linnet.internal.sql.Calc;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Factors;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Logic;
import dev.linnet.internal.sql.Risks;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** Shapes that depend on a condition, and operations that must be carried through them. */
public final class Choices {
  private Choices() {}

  /** {@code test ? a : b}: a CASE if one SQL value can hold both. */
  public static Term choose(Binder b, Expr test, Term ifTrue, Term ifFalse, Class<?> type) {
    if (test instanceof Expr.Literal) return test.equals(Expr.TRUE) ? ifTrue : ifFalse;
    if (ifTrue instanceof Shape.Converted || ifFalse instanceof Shape.Converted) {
      Term both = Merging.merge(b, ifTrue, ifFalse, (yes, no) -> Calc.when(test, yes, no));
      if (both != null) return both;
    }
    Class<?> x = Scalars.classOf(b, ifTrue);
    Class<?> y = Scalars.classOf(b, ifFalse);
    if (x == Void.class && y == Void.class) return new Term.Fixed(null, type);
    if (x != null && y != null && (x == y || x == Void.class || y == Void.class)) {
      Expr yes = Scalars.sql(b, ifTrue, ifFalse.isLocal() ? null : Scalars.sql(b, ifFalse).type());
      Expr no = Scalars.sql(b, ifFalse, ifTrue.isLocal() ? null : yes.type());
      if (x == Boolean.class && y == x && !yes.type().nullable() && !no.type().nullable())
        return new Shape.Value(Logic.choose(test, yes, no));
      return new Shape.Value(
          Factors.when(test, Comparisons.like(yes, no), Comparisons.like(no, yes)));
    }
    return new Shape.Choice(test, only(test, ifTrue), only(Logic.not(test), ifFalse), type);
  }

  /** Keeps the database from computing, and perhaps failing on, a branch that is not taken. */
  public static Term only(Expr test, Term branch) {
    // A call with an effect is one term wherever it is used, and was guarded when it was made.
    return Shapes.mapLeaves(
        branch,
        e -> e instanceof Expr.Apply && Risks.mayFail(e) ? Calc.when(test, e) : e,
        rows -> only(test, rows),
        part -> part instanceof Term.Client call && !call.pure());
  }

  /**
   * A collection that can fail, or runs Java, is fetched only for the parents that pass the test.
   */
  private static Rows only(Expr test, Rows rows) {
    Expr where = rows.select().where();
    boolean harmless =
        !Risks.mayFail(where)
            && Shapes.leaves(rows.shape()).stream().noneMatch(Risks::mayFail)
            && !Terms.any(
                rows.shape(),
                part ->
                    part instanceof Term.Block
                        || part instanceof Term.Code
                        || part instanceof Shape.Many);
    return harmless || rows.grouping() != null
        ? rows
        : rows.with(rows.select().where(Logic.and(test, Risks.total(where))));
  }

  /**
   * Applies an operation to what a shape is when it is not null. On null it yields null, or false
   * for a boolean.
   */
  public static Term through(
      Binder b, Term given, Class<?> type, BiFunction<Binder, Term, Term> operation) {
    Term target = b.env().take(given);
    Term.Fixed absent = Term.Fixed.absent(type);
    if (target.isLocal()
        && !(target instanceof Term.Composite)
        && Listings.of(target) == null
        && b.trace().classOf(target) == null) return absent;
    if (target instanceof Shape.Choice c) {
      return choose(
          b,
          c.test(),
          through(b.under(c.test()), c.ifTrue(), type, operation),
          through(b.under(Logic.not(c.test())), c.ifFalse(), type, operation),
          type);
    }
    if (!(target instanceof Shape.Maybe maybe))
      return b.env().attempt(type, () -> operation.apply(b, target));
    Term result = through(b.under(Logic.isNotNull(maybe.marker())), maybe.value(), type, operation);
    if (maybe.value() instanceof Shape.Entity row
        && row.columns().contains(maybe.marker())
        && type != boolean.class
        && isNullWith(result, row)) return result;
    if (type != boolean.class && isAmong(result, presence(maybe.marker()))) return result;
    return when(b, maybe.marker(), result, absent);
  }

  /** Returns the test that a marker is not null. */
  public static Expr presence(Expr marker) {
    boolean plain =
        marker instanceof Expr.Apply a
            && a.op() == Fn.CASE
            && a.arguments().size() == 3
            && Calc.isLiteral(a.argument(1), 1)
            && Logic.isNullLiteral(a.argument(2));
    return plain ? ((Expr.Apply) marker).argument(0) : Logic.isNotNull(marker);
  }

  /**
   * Returns whether a value is one of several that are all null unless a test holds, as the columns
   * of an embedded record are.
   */
  private static boolean isAmong(Term value, Expr test) {
    List<Expr> any = test instanceof Expr.Apply a && a.op() == Fn.OR ? a.arguments() : List.of();
    Expr present =
        value instanceof Shape.Maybe m
            ? presence(m.marker())
            : value instanceof Shape.Value || value instanceof Shape.Converted
                ? Logic.isNotNull(Shapes.leaves(value).get(0))
                : Expr.TRUE;
    return any.containsAll(
        present instanceof Expr.Apply a && a.op() == Fn.OR ? a.arguments() : List.of(present));
  }

  /** Returns a shape that is null where the marker is, given that its own values then are. */
  public static Term orNull(Binder b, Expr marker, Term shape) {
    return shape instanceof Shape.Value
            || shape instanceof Shape.Converted
            || shape instanceof Shape.Maybe
        ? shape
        : when(b, marker, shape, Term.Fixed.NULL);
  }

  /** Returns the value where the marker is not null, and elsewhere the other. */
  public static Term when(Binder b, Expr marker, Term value, Term.Fixed absent) {
    if (!marker.type().nullable()) return value;
    if (absent.value() == null && Scalars.classOf(b, value) == null)
      return new Shape.Maybe(marker, value);
    return choose(b, Logic.isNotNull(marker), value, absent, absent.type());
  }

  /**
   * Returns whether a value is null anyway when a row is missing: it is a column, or is reached by
   * its keys.
   */
  private static boolean isNullWith(Term result, Shape.Entity row) {
    if (result instanceof Shape.Holder h && h.type() == EntityRef.class)
      return isNullWith(h.value(), row);
    Expr value =
        result instanceof Shape.Value v
            ? v.sql()
            : result instanceof Shape.Converted c
                ? c.stored()
                : result instanceof Shape.Maybe m ? m.marker() : null;
    while (value instanceof Expr.Via via && !row.columns().contains(value))
      value = via.keys().get(0);
    return value != null && row.columns().contains(value);
  }

  /**
   * Binds a member of an enum once for each constant, as each may have its own fields and methods.
   */
  public static Term byConstant(
      Binder b, Expression node, Shape.Value target, List<Term> operands) {
    Term result =
        new Term.Fixed(
            (node instanceof Call && node.type() == boolean.class) ? false : null, node.type());
    Object[] constants = target.type().getEnumConstants();
    for (int i = constants.length - 1; i >= 0; i--) {
      var known = new ArrayList<>(operands);
      known.set(0, new Term.Fixed(constants[i], target.type()));
      Expr test = Equality.same(b, target, known.get(0));
      Env env = b.under(test).env();
      Term value =
          env.attempt(
              node.type(),
              () -> {
                Term own = env.node(node, known);
                return own instanceof Term.Local && Terms.isValue(own.type())
                    ? b.trace().force(own)
                    : own;
              });
      result = choose(b, test, value, result, node.type());
    }
    return result;
  }
}
