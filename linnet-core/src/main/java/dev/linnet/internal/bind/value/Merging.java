package dev.linnet.internal.bind.value;

import dev.linnet.expression.New;
import dev.linnet.internal.bind.shape.Binder;
import dev.linnet.internal.bind.shape.Shape;
import dev.linnet.internal.bind.shape.Shapes;
import dev.linnet.internal.function.Comparisons;
import dev.linnet.internal.model.Converter;
import dev.linnet.internal.model.Structure;
import dev.linnet.internal.normal.Term;
import dev.linnet.internal.sql.Calc;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Logic;
import java.util.ArrayList;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays two shapes over each other, for a value that is one or the other. */
public final class Merging {
  private Merging() {}

  /**
   * Returns one shape whose values each combine a value of both, or null if they are built
   * differently.
   */
  public static @Nullable Term merge(
      Binder b, Term left, Term right, BinaryOperator<Expr> combine) {
    Converter converter =
        left instanceof Shape.Converted c
            ? c.converter()
            : right instanceof Shape.Converted c ? c.converter() : null;
    if (converter != null) {
      Structure structure = converter.structure();
      if (structure != null
          && Stream.of(left, right)
              .anyMatch(side -> !side.isLocal() && !structure.isLike(Documents.structure(side))))
        return null;
      boolean alike =
          Stream.of(left, right)
              .allMatch(
                  side ->
                      converter.type().isAssignableFrom(side.type())
                          || Scalars.classOf(b, side) == Void.class);
      Term stored =
          alike
              ? merge(
                  b,
                  Converters.stored(b, converter, left),
                  Converters.stored(b, converter, right),
                  combine)
              : null;
      return stored instanceof Shape.Value value
          ? new Shape.Converted(converter, value.sql())
          : null;
    }
    if (isComputedNull(b, left)) return merge(b, new Term.Fixed(null, left.type()), right, combine);
    if (isComputedNull(b, right))
      return merge(b, left, new Term.Fixed(null, right.type()), combine);
    Class<?> x = Scalars.classOf(b, left);
    Class<?> y = Scalars.classOf(b, right);
    if (x == Void.class && y == Void.class) return left;
    if (x != null && y != null) {
      if (x != y && x != Void.class && y != Void.class) return null;
      Expr first = Scalars.sql(b, left, right instanceof Shape.Value v ? v.sql().type() : null);
      return new Shape.Value(pair(first, Scalars.sql(b, right, first.type()), combine));
    }
    if (left instanceof Shape.Maybe
        || right instanceof Shape.Maybe
        || x == Void.class
        || y == Void.class) return mergeMissing(b, left, right, combine);
    if (left instanceof Shape.Entity one
        && right instanceof Shape.Entity two
        && one.entity() == two.entity()) {
      return one.only(
              Stream.concat(one.variants().stream(), two.variants().stream()).distinct().toList())
          .with(
              IntStream.range(0, one.columns().size())
                  .mapToObj(i -> pair(one.columns().get(i), two.columns().get(i), combine))
                  .toList());
    }
    if (left instanceof Shape.Holder one
        && right instanceof Shape.Holder two
        && one.type() == two.type()) {
      Term value = merge(b, one.value(), two.value(), combine);
      return value == null ? null : new Shape.Holder(value, one.type());
    }
    if (!(left instanceof Term.Code one
        && right instanceof Term.Code two
        && one.node() instanceof New made
        && two.node() instanceof New other
        && made.constructor().equals(other.constructor()))) {
      return null;
    }
    var operands = new ArrayList<Term>();
    for (int i = 0; i < one.operands().size(); i++) {
      Term operand = merge(b, one.operands().get(i), two.operands().get(i), combine);
      if (operand == null) return null;
      operands.add(operand);
    }
    return b.java(made, operands, "a " + made.type().getSimpleName() + " as one SQL value");
  }

  private static boolean isComputedNull(Binder b, Term shape) {
    return shape instanceof Term.Local java && b.trace().classOf(java) == null;
  }

  private static @Nullable Term mergeMissing(
      Binder b, Term left, Term right, BinaryOperator<Expr> combine) {
    Term value = merge(b, content(b, left, right), content(b, right, left), combine);
    if (value == null) return null;
    return new Shape.Maybe(pair(marker(b, left), marker(b, right), combine), value);
  }

  /**
   * Returns what a shape is when it is not null. For null itself, that is the other with null for
   * each value.
   */
  private static Term content(Binder b, Term shape, Term other) {
    if (Scalars.classOf(b, shape) == Void.class)
      return Shapes.mapLeaves(content(b, other, other), e -> Calc.nullOf(e.type()));
    return shape instanceof Shape.Maybe m ? m.value() : shape;
  }

  private static Expr marker(Binder b, Term shape) {
    return Calc.when(Logic.not(Equality.isNull(b, shape)), Calc.of(1));
  }

  private static Expr pair(Expr x, Expr y, BinaryOperator<Expr> combine) {
    return combine.apply(Calc.unpad(Comparisons.like(x, y)), Calc.unpad(Comparisons.like(y, x)));
  }
}
