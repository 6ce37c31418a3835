package dev.linnet.internal.bind.value;

import dev.linnet.TranslationException;
import dev.linnet.expression.Call;
import dev.linnet.internal.bind.shape.Binder;
import dev.linnet.internal.bind.shape.Shape;
import dev.linnet.internal.dialect.SqlDialect;
import dev.linnet.internal.eval.Chains;
import dev.linnet.internal.function.Comparisons;
import dev.linnet.internal.function.Texts;
import dev.linnet.internal.normal.Site;
import dev.linnet.internal.normal.Term;
import dev.linnet.internal.normal.Trace;
import dev.linnet.internal.sql.Calc;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Kind;
import dev.linnet.internal.sql.Logic;
import dev.linnet.internal.sql.Type;
import java.math.BigDecimal;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/** Turns shapes into single SQL values. A local one becomes a parameter, or NULL. */
public final class Scalars {
  private static final Trace.Probe SCALE =
      (value, values) -> value instanceof BigDecimal d ? Math.max(0, Math.min(d.scale(), 31)) : 0;

  private Scalars() {}

  public static Expr sql(Binder b, Term shape) {
    return sql(b, shape, null);
  }

  /**
   * Returns a shape's one value.
   *
   * @param peer what it will be compared or merged with, whose stored form a parameter takes
   * @throws TranslationException if it has none
   */
  public static Expr sql(Binder b, Term term, @Nullable Type peer) {
    Term shape = b.env().forSql(term);
    if (shape instanceof Shape.Value value) return value.sql();
    if (shape.isLocal()) return Floats.checked(b, shape, stored(b, shape, peer));
    if (shape instanceof Shape.Converted c) {
      if (c.type().isEnum()) return sql(b, Converters.open(b, c));
      throw b.refuse(
          "a "
              + c.type().getSimpleName()
              + " here, as its stored form may sort or compute differently",
          "Use one of its members");
    }
    if (shape instanceof Term.Client java) return ofJava(b, java);
    Expr either = ofBranches(b, shape);
    if (either != null) return either;
    throw b.refuse(
        (shape instanceof Term.Made ? "a " : "this ")
            + shape.type().getSimpleName()
            + " as one SQL value",
        "Use one of its members");
  }

  /**
   * As {@link #sql}, for a value that is handed to the database as it is, whether it can compute
   * with it or not.
   */
  public static Expr stored(Binder b, Term shape, @Nullable Type peer) {
    if (!shape.isLocal()) return sql(b, shape, peer);
    Expr value = local(b, shape, peer);
    if (!(value instanceof Expr.Param) || value.type().java() != BigDecimal.class) return value;
    int scale = (Integer) b.trace().look(shape, SCALE);
    return value.as(value.type().scale(scale > 30 ? -1 : scale));
  }

  private static Expr ofJava(Binder b, Term.Client java) {
    if (Comparing.isSign(java)) return Comparing.sign(b, java);
    if (Offsets.isAtOffset(java)) return Offsets.utc(b, java);
    // The cause is the first thing on the way that SQL could not do.
    for (Term operand : java.operands()) {
      if (!(operand instanceof Term.Client inner) || Comparing.isSign(inner)) continue;
      if (inner.node() instanceof Call) sql(b, inner);
      // What follows a test that SQL cannot do was not even tried.
      if (Chains.isChain(inner.node())) throw inner.refusal().get();
    }
    throw java.refusal().get();
  }

  /**
   * A choice that was kept for Java's sake is one value after all, if its branches are of one
   * class.
   */
  private static @Nullable Expr ofBranches(Binder b, Term shape) {
    if (!(shape instanceof Shape.Choice || shape instanceof Shape.Maybe)) return null;
    var values = new ArrayList<Expr>();
    for (Term part : shape.parts()) {
      if (part instanceof Term.Made || part instanceof Shape.Entity) return null;
      values.add(sql(b, part));
    }
    if (shape instanceof Shape.Maybe maybe)
      return Calc.when(Logic.isNotNull(maybe.marker()), values.get(0));
    Expr yes = Comparisons.like(values.get(0), values.get(1));
    Expr no = Comparisons.like(values.get(1), values.get(0));
    return yes.type().java() == no.type().java()
        ? Calc.when(((Shape.Choice) shape).test(), yes, no)
        : null;
  }

  /** Returns a value that is only compared, for which a decimal's scale is no matter. */
  static Expr operand(Binder b, Term shape, Term other) {
    return shape.isLocal()
        ? local(b, shape, other instanceof Shape.Value v ? v.sql().type() : null)
        : sql(b, shape);
  }

  private static Expr local(Binder b, Term shape, @Nullable Type peer) {
    Class<?> type = classOfLocal(b, shape);
    if (type == Void.class)
      return Calc.nullOf(
          peer != null ? peer : Kind.of(shape.type()) != null ? Type.of(shape.type()) : Type.INT);
    if (peer != null && peer.kind() == Kind.LIST)
      return new Expr.Param(b.trace().slot(shape), peer.nullable(false));
    if (Kind.of(type) == null)
      throw b.refuse(
          "a " + type.getSimpleName() + " as a parameter",
          "Pass its members, which must be of the stored types");
    if (shape instanceof Term.Fixed f) {
      if (f.value() instanceof Boolean value) return Logic.of(value);
      if (f.value() instanceof Integer value) return Calc.of(value);
      if (f.value() instanceof Long value && value != Long.MIN_VALUE) return Calc.of(value);
    }
    return new Expr.Param(
        b.trace().slot(shape),
        peer != null && peer.java() == type
            ? Type.of(type, peer.kind()).collation(peer.collation())
            : Type.of(type));
  }

  /**
   * Returns the class of a shape that is one SQL value: Void for null, and null if it is no such
   * value.
   */
  static @Nullable Class<?> classOf(Binder b, Term shape) {
    if (shape instanceof Shape.Value value)
      return Logic.isNullLiteral(value.sql()) ? Void.class : value.type();
    if (Comparing.isSign(shape)) return Integer.class;
    // A new object must stay one for each row, so it is not computed just to be looked at.
    if (!shape.isLocal()
        || (shape instanceof Term.Code
            && Kind.of(shape.type()) == null
            && shape.type() != Object.class)) return null;
    Class<?> type = classOfLocal(b, shape);
    // These would not come back from the database as they went in.
    if (Offsets.isAtOffset(b, shape, type) || Floats.isBeyond(b, shape, type)) return null;
    return type == Void.class || Kind.of(type) != null ? type : null;
  }

  static Class<?> classOfLocal(Binder b, Term local) {
    Class<?> type = b.trace().classOf(local);
    if (type == null) return Void.class;
    return type.getSuperclass() != null && type.getSuperclass().isEnum()
        ? type.getSuperclass()
        : type;
  }

  /** Returns a boolean shape as a condition. A local one is decided here, in Java. */
  public static Expr condition(Binder b, Term term) {
    Term shape = b.env().forSql(term);
    return shape.isLocal() ? Logic.of(b.trace().isTrue(shape)) : Logic.isTrue(sql(b, shape));
  }

  /** Returns the text of a value, or null for null. */
  public static Expr text(Binder b, Term shape) {
    if (shape.isLocal())
      return sql(
          b,
          shape.type() == String.class
              ? shape
              : b.trace().derive(shape, String.class, Object::toString));
    Expr text = Texts.of(sql(b, shape));
    SqlDialect dialect = b.entities().dialect();
    if (text != null && (!(text instanceof Expr.Apply a) || dialect.has(a.op()))) return text;
    throw b.refuse(
        "the text of this "
            + shape.type().getSimpleName()
            + ", which "
            + dialect
            + " writes differently from Java",
        Site.WAY_OUT);
  }
}
