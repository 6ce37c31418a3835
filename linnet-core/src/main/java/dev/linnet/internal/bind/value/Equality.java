package dev.linnet.internal.bind.value;

import dev.linnet.EntityRef;
import dev.linnet.expression.Call;
import dev.linnet.expression.New;
import dev.linnet.internal.bind.shape.Binder;
import dev.linnet.internal.bind.shape.Shape;
import dev.linnet.internal.bind.shape.Shapes;
import dev.linnet.internal.catalog.MappedColumn;
import dev.linnet.internal.eval.Eval;
import dev.linnet.internal.eval.Interpreter;
import dev.linnet.internal.eval.Operators;
import dev.linnet.internal.function.Comparisons;
import dev.linnet.internal.function.Jsons;
import dev.linnet.internal.normal.Term;
import dev.linnet.internal.normal.Terms;
import dev.linnet.internal.reflect.Classes;
import dev.linnet.internal.reflect.Place;
import dev.linnet.internal.sql.Calc;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Logic;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Equality of values, records and entities, with null as a value. */
public final class Equality {
  private Equality() {}

  public static Term equalsCall(Binder b, Call call, List<Term> operands) {
    Term left = operands.get(0);
    if (left instanceof Term.Made && call.target() != null && hasOwnEquals(left.type())) {
      return b.env().inline(call, Classes.dispatch(left.type(), call.method()), operands);
    }
    return b.sqlOrJava(call, operands, () -> same(b, left, operands.get(1)));
  }

  public static Expr same(Binder b, Term first, Term second) {
    Term left = b.env().forSql(first);
    Term right = b.env().forSql(second);
    if (left.isLocal() && right.isLocal()) {
      Eval x = b.trace().code(left);
      Eval y = b.trace().code(right);
      return Scalars.condition(
          b, b.trace().compute(boolean.class, in -> Operators.same(x.run(in), y.run(in))));
    }
    if (left.isLocal()) return same(b, right, left);
    if (right.isLocal() && b.trace().classOf(right) == null) return isNull(b, left);
    if (right instanceof Shape.Converted && !(left instanceof Shape.Converted))
      return same(b, right, left);
    if (left instanceof Shape.Converted c && c.converter().structure() != null) {
      Expr items = Documents.sameItems(b, c, right);
      return items != null
          ? items
          : same(
              b,
              Documents.rebuilt(b, c),
              Documents.structure(right) == null
                  ? right
                  : Documents.rebuilt(b, (Shape.Converted) right));
    }
    if (left instanceof Shape.Converted c) {
      boolean alike =
          c.type()
              .isAssignableFrom(right.isLocal() ? Scalars.classOfLocal(b, right) : right.type());
      return alike
          ? same(b, new Shape.Value(c.stored()), Converters.stored(b, c.converter(), right))
          : Expr.FALSE;
    }
    if (left instanceof Shape.Choice c) {
      return Logic.choose(c.test(), same(b, c.ifTrue(), right), same(b, c.ifFalse(), right));
    }
    if (right instanceof Shape.Choice) return same(b, right, left);
    if (left instanceof Shape.Maybe || right instanceof Shape.Maybe)
      return ofMissing(b, left, right);
    Class<?> type = right.isLocal() ? Scalars.classOfLocal(b, right) : right.type();
    if (left instanceof Shape.Holder x && Optionals.isOptional(type))
      return same(b, x.value(), Optionals.content(b, right));
    if (left instanceof Shape.Entity row)
      return row.entity().java().isAssignableFrom(type) || type.isAssignableFrom(row.type())
          ? sameRow(b, row, right)
          : Expr.FALSE;
    if (Classes.isPlainRecord(left.type()))
      return type == left.type()
          ? all(b, b.components(left, type), b.components(right, type))
          : Expr.FALSE;
    Expr value = Scalars.sql(b, left);
    // A Long never equals an Integer.
    if (right.isLocal()
        ? value.type().java() != type
        : value.type().java() != Scalars.sql(b, right).type().java())
      return Logic.and(isNull(b, left), isNull(b, right));
    // The column itself tells any character but the blank, and may have an index.
    if (value instanceof Expr.Apply pad
        && pad.op() == Fn.PAD_CHAR
        && right.isLocal()
        && !b.trace().test(right, Character.valueOf(' ')::equals)) value = pad.argument(0);
    return Comparing.fits(b, value, right)
        ? Comparisons.same(value, Scalars.operand(b, right, left))
        : Expr.FALSE;
  }

  /** Equality for joins, in which null matches nothing. */
  public static Expr matches(Binder b, Term left, Term right) {
    if (left instanceof Shape.Value x && right instanceof Shape.Value y && x.type() == y.type())
      return Comparisons.compare(Fn.EQUAL, x.sql(), y.sql());
    return Logic.and(Logic.not(isNull(b, left)), same(b, left, right));
  }

  static Expr isNull(Binder b, Term term) {
    Term shape = b.env().forSql(term);
    if (shape instanceof Term.Made) return Expr.FALSE;
    if (shape.isLocal()) return Logic.of(b.trace().classOf(shape) == null);
    if (shape instanceof Shape.Converted c)
      return c.converter().structure() == null
          ? Logic.isNull(c.stored())
          : Jsons.isNull(c.stored());
    if (shape instanceof Shape.Maybe m)
      return Logic.or(Logic.not(Choices.presence(m.marker())), isNull(b, m.value()));
    if (shape instanceof Shape.Choice c)
      return Logic.choose(c.test(), isNull(b, c.ifTrue()), isNull(b, c.ifFalse()));
    if (shape instanceof Shape.Value || shape instanceof Term.Client)
      return Logic.isNull(Scalars.sql(b, shape));
    return Expr.FALSE;
  }

  private static Expr ofMissing(Binder b, Term left, Term right) {
    Term x = left instanceof Shape.Maybe m ? m.value() : left;
    Term y = right instanceof Shape.Maybe m ? m.value() : right;
    // A missing row's key is null, which says it all.
    if (isNullWithKey(left) && isNullWithKey(right)) return same(b, x, y);
    Expr leftNull = isNull(b, left);
    Expr rightNull = isNull(b, right);
    return Logic.or(
        Logic.and(leftNull, rightNull),
        Logic.and(List.of(Logic.not(leftNull), Logic.not(rightNull), same(b, x, y))));
  }

  private static boolean isNullWithKey(Term shape) {
    return shape instanceof Shape.Maybe m
        ? m.value() instanceof Shape.Entity row && row.columns().contains(m.marker())
        : shape instanceof Shape.Entity || shape.isLocal();
  }

  private static Expr sameRow(Binder b, Shape.Entity row, Term other) {
    List<MappedColumn> key =
        row.entity().key().isEmpty() ? row.entity().columns() : row.entity().key();
    var theirs = new ArrayList<Term>();
    for (MappedColumn column : key) {
      if (other instanceof Shape.Entity that)
        theirs.add(new Shape.Value(that.columns().get(column.index())));
      else if (other.isLocal())
        theirs.add(b.trace().derive(other, column.type().java(), column::read));
      else
        throw b.refuse(
            "a comparison of a row with a "
                + other.type().getSimpleName()
                + " that the query makes",
            "Compare their keys");
    }
    Expr same = all(b, row.columns(key).stream().<Term>map(Shape.Value::new).toList(), theirs);
    // An object that has no key yet is no row, not even a missing one.
    return other.isLocal()
            && !row.entity().key().isEmpty()
            && theirs.stream().anyMatch(part -> b.trace().classOf(part) == null)
        ? Expr.FALSE
        : same;
  }

  private static Expr all(Binder b, List<Term> left, List<Term> right) {
    return Logic.and(
        IntStream.range(0, left.size()).mapToObj(i -> same(b, left.get(i), right.get(i))).toList());
  }

  /**
   * Returns a shape in the form that DISTINCT, GROUP BY and the set operators compare: two rows are
   * equal exactly when all its values are.
   */
  public static Term comparable(Binder b, Term term, String operator) {
    Term shape = b.env().forSql(term);
    if (Documents.structure(shape) != null)
      return comparable(b, Documents.rebuilt(b, (Shape.Converted) shape), operator);
    if (shape.isLocal() || shape instanceof Shape.Entity || shape instanceof Shape.Converted)
      return shape;
    if (shape instanceof Shape.Holder h && h.type() != EntityRef.class)
      return new Shape.Holder(comparable(b, h.value(), operator), h.type());
    if (shape instanceof Shape.Maybe m)
      return missing(Choices.presence(m.marker()), m, comparable(b, m.value(), operator));
    if (shape instanceof Shape.Choice c) {
      if (isNull(b, c.ifFalse()).equals(Expr.TRUE))
        return missing(c.test(), null, comparable(b, c.ifTrue(), operator));
      if (isNull(b, c.ifTrue()).equals(Expr.TRUE))
        return missing(Logic.not(c.test()), null, comparable(b, c.ifFalse(), operator));
      Term both =
          Merging.merge(
              b,
              comparable(b, c.ifTrue(), operator),
              comparable(b, c.ifFalse(), operator),
              (x, y) -> Calc.when(c.test(), x, y));
      if (both != null) return both;
    }
    if (shape instanceof Term.Made java
        && java.node() instanceof New made
        && Classes.isPlainRecord(made.type())) return canonical(b, java, operator);
    if (shape instanceof Shape.Value || shape instanceof Term.Client || Terms.isValue(shape.type()))
      return new Shape.Value(Calc.exact(Scalars.sql(b, shape)));
    throw b.refuse(
        operator + " over " + shape.type().getSimpleName() + ", whose equals SQL cannot follow",
        "Use a record of plain values or entities");
  }

  /** Makes every value null where the whole is, and the marker the same wherever it is not. */
  private static Term missing(Expr present, Shape.@Nullable Maybe origin, Term value) {
    if (origin != null && isNullWithKey(origin)) return origin;
    if (value instanceof Shape.Maybe inner)
      return missing(Logic.and(present, Logic.isNotNull(inner.marker())), null, inner.value());
    if (value instanceof Shape.Value v) return new Shape.Value(Calc.when(present, v.sql()));
    return new Shape.Maybe(
        Calc.when(present, Calc.of(1)), Shapes.mapLeaves(value, e -> Calc.when(present, e)));
  }

  /** Rebuilds a record from its components, as those are what its equals compares. */
  private static Term canonical(Binder b, Term.Code record, String operator) {
    Constructor<?> constructor = Classes.canonical(record.type());
    List<Term> components = b.components(record, record.type());
    boolean plain =
        ((New) record.node()).constructor().equals(constructor)
            && IntStream.range(0, components.size())
                .allMatch(
                    i ->
                        components.get(i) == record.operands().get(i)
                            || record.operands().get(i).isLocal());
    List<Term> parts = components.stream().map(part -> comparable(b, part, operator)).toList();
    if (plain)
      return b.java(
          record.node(),
          IntStream.range(0, parts.size())
              .mapToObj(
                  i -> record.operands().get(i).isLocal() ? record.operands().get(i) : parts.get(i))
              .toList(),
          operator);
    return b.java(Interpreter.construction(constructor), parts, operator);
  }

  public static boolean comparesByIdentity(Class<?> type) {
    return Classes.equalsOf(type).getDeclaringClass() == Object.class;
  }

  private static boolean hasOwnEquals(Class<?> type) {
    return Place.isUsers(Classes.equalsOf(type).getDeclaringClass())
        && !Classes.isPlainRecord(type);
  }
}
