package dev.linnet.internal.bind.value;

import dev.linnet.expression.Binary;
import dev.linnet.expression.Binary.Operator;
import dev.linnet.expression.Concat;
import dev.linnet.expression.Convert;
import dev.linnet.expression.Expression;
import dev.linnet.expression.InstanceOf;
import dev.linnet.expression.Parameter;
import dev.linnet.expression.Unary;
import dev.linnet.internal.bind.shape.Binder;
import dev.linnet.internal.bind.shape.Shape;
import dev.linnet.internal.function.Numbers;
import dev.linnet.internal.function.Texts;
import dev.linnet.internal.normal.Site;
import dev.linnet.internal.normal.Term;
import dev.linnet.internal.reflect.Classes;
import dev.linnet.internal.sql.Calc;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Logic;
import dev.linnet.internal.sql.Type;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Operators, casts, {@code instanceof} and string {@code +}. */
public final class Operations {
  private static final Map<Operator, Fn> ORDERINGS =
      Map.of(
          Operator.LESS,
          Fn.LESS,
          Operator.LESS_OR_EQUAL,
          Fn.LESS_OR_EQUAL,
          Operator.GREATER,
          Fn.GREATER,
          Operator.GREATER_OR_EQUAL,
          Fn.GREATER_OR_EQUAL);

  private Operations() {}

  public static Term bind(Binder b, Expression e, List<Term> operands) {
    if (e instanceof Concat)
      return b.sqlOrJava(
          e,
          operands,
          () ->
              Texts.join(
                  operands.stream().map(part -> Texts.orNull(Scalars.text(b, part))).toList()));
    Term first = operands.get(0);
    if (e instanceof Convert convert) return convert(b, convert, first);
    if (e instanceof InstanceOf test)
      return b.sqlOrJava(e, operands, () -> isInstance(b, first, test.testedType()));
    if (e instanceof Unary unary) return b.sqlOrJava(e, operands, () -> unary(b, unary, first));
    return b.sqlOrJava(e, operands, () -> binary(b, (Binary) e, first, operands.get(1)));
  }

  private static Expr unary(Binder b, Unary e, Term operand) {
    if (e.operator() == Unary.Operator.NEGATE)
      return Calc.call(Fn.NEGATE, Numbers.convert(Scalars.sql(b, operand), e.type()));
    if (e.operator() == Unary.Operator.LENGTH)
      return Calc.call(Fn.BYTES_LENGTH, Type.INT, Scalars.sql(b, operand));
    Expr test = Scalars.condition(b, operand);
    // For doubles the compiler keeps "!(a > b)" apart from "a <= b", but for null they must agree,
    // as for ints.
    if (e.operand() instanceof Binary inner
        && ORDERINGS.containsKey(inner.operator())
        && isFloating(inner.left().type())) {
      if (test instanceof Expr.Apply a && ORDERINGS.containsValue(a.op()))
        return Logic.test(((Fn) a.op()).opposite(), a.argument(0), a.argument(1));
      return Expr.FALSE;
    }
    return Logic.not(test);
  }

  private static Expr binary(Binder b, Binary e, Term left, Term right) {
    Operator op = e.operator();
    if (op == Operator.INDEX)
      throw b.refuse("an array element that depends on the row", Site.WAY_OUT);
    if (op == Operator.EQUAL || op == Operator.NOT_EQUAL) {
      Expr same = Comparing.ofCompareTo(b, Fn.EQUAL, left, right);
      if (same == null)
        same =
            isNumeric(e) || isNul(left) || isNul(right)
                ? numbers(b, Fn.SAME, left, right)
                : Equality.same(b, left, right);
      return op == Operator.EQUAL ? same : Logic.not(same);
    }
    Fn ordering = ORDERINGS.get(op);
    if (ordering != null) {
      Expr test = Comparing.ofCompareTo(b, ordering, left, right);
      return test != null ? test : numbers(b, ordering, left, right);
    }
    if (e.type() != boolean.class)
      return Numbers.apply(op, Scalars.sql(b, left), Scalars.sql(b, right), e.type());
    Expr x = Scalars.condition(b, left);
    Expr y = Scalars.condition(b, right);
    return op == Operator.AND
        ? Logic.and(x, y)
        : op == Operator.OR ? Logic.or(x, y) : Logic.not(Logic.same(x, y));
  }

  /** Not every database takes it as text. */
  private static boolean isNul(Term term) {
    return term instanceof Term.Fixed fixed && Objects.equals(fixed.value(), '\0');
  }

  private static Expr number(Binder b, Term term) {
    boolean letter = term.isLocal() && Classes.box(term.type()) == Character.class;
    return Scalars.sql(
        b,
        letter
            ? b.env()
                .node(new Convert(new Parameter("letter", char.class), int.class), List.of(term))
            : term);
  }

  private static boolean isNumeric(Binary e) {
    Class<?> left = Classes.unbox(e.left().type());
    Class<?> right = Classes.unbox(e.right().type());
    return left != right && left.isPrimitive() && right.isPrimitive();
  }

  /** Compares numbers, promoting only where the database would not compare them as Java does. */
  private static Expr numbers(Binder b, Fn test, Term left, Term right) {
    Expr beyond =
        left.isLocal()
            ? Floats.compare(b, test.mirrored(), right, left)
            : Floats.compare(b, test, left, right);
    if (beyond != null) return beyond;
    Expr x = number(b, left);
    Expr y = number(b, right);
    if (!x.type().kind().isWhole() || !y.type().kind().isWhole()) {
      Class<?> type = Classes.promote(x.type().java(), y.type().java());
      x = Numbers.convert(x, type);
      y = Numbers.convert(y, type);
    }
    return test == Fn.SAME ? Logic.same(x, y) : Logic.test(test, x, y);
  }

  private static Term convert(Binder b, Convert e, Term operand) {
    if (operand instanceof Shape.Choice c)
      return Choices.choose(
          b,
          c.test(),
          convertBranch(b.under(c.test()), e, c.ifTrue()),
          convertBranch(b.under(Logic.not(c.test())), e, c.ifFalse()),
          e.type());
    if (e.type().isPrimitive())
      return b.sqlOrJava(
          e, List.of(operand), () -> Numbers.convert(Scalars.sql(b, operand), e.type()));
    if (operand instanceof Term.Client java) return b.java(e, List.of(operand), java.refusal());
    // An erased generic type says less than the shape does.
    return narrowed(operand, e.type());
  }

  /** A branch of an unrelated class is one that the test before the cast rules out. */
  private static Term convertBranch(Binder b, Convert e, Term branch) {
    Class<?> from = Classes.box(branch.type());
    Class<?> to = e.type();
    boolean unrelated =
        !to.isPrimitive()
            && !to.isInterface()
            && !from.isInterface()
            && !to.isAssignableFrom(from)
            && !from.isAssignableFrom(to);
    return unrelated ? new Term.Fixed(null, to) : b.env().node(e, List.of(branch));
  }

  /** Returns a shape that is known to be of a class, which tells which members an entity has. */
  public static Term narrowed(Term shape, Class<?> type) {
    if (shape instanceof Shape.Maybe m)
      return new Shape.Maybe(m.marker(), narrowed(m.value(), type));
    return shape instanceof Shape.Entity row ? row.narrowed(type) : shape;
  }

  public static Expr isInstance(Binder b, Term operand, Class<?> type) {
    Term test =
        Choices.through(
            b,
            operand,
            boolean.class,
            (in, known) -> {
              if (known instanceof Term.Client java) throw java.refusal().get();
              if (known instanceof Shape.Entity row)
                return new Shape.Value(Hierarchies.is(b, row, row.narrowed(type).variants()));
              Class<?> actual =
                  known.isLocal() ? Objects.requireNonNull(b.trace().classOf(known)) : known.type();
              return new Shape.Value(
                  type.isAssignableFrom(actual)
                      ? Logic.not(Equality.isNull(b, known))
                      : Expr.FALSE);
            });
    return Scalars.condition(b, test);
  }

  private static boolean isFloating(Class<?> type) {
    return type == double.class || type == float.class;
  }
}
