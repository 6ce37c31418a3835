package dev.linnet.internal.bind;

import dev.linnet.Table;
import dev.linnet.TranslationException;
import dev.linnet.expression.Binary;
import dev.linnet.expression.Call;
import dev.linnet.expression.Change;
import dev.linnet.expression.Conditional;
import dev.linnet.expression.Constant;
import dev.linnet.expression.Expression;
import dev.linnet.expression.Lambda;
import dev.linnet.expression.Member;
import dev.linnet.expression.New;
import dev.linnet.expression.NewArray;
import dev.linnet.expression.Parameter;
import dev.linnet.internal.bind.entity.Includes;
import dev.linnet.internal.bind.entity.Members;
import dev.linnet.internal.bind.shape.Shape;
import dev.linnet.internal.bind.value.Conditions;
import dev.linnet.internal.bind.value.Hierarchies;
import dev.linnet.internal.bind.value.Operations;
import dev.linnet.internal.bytecode.Body;
import dev.linnet.internal.catalog.Entities;
import dev.linnet.internal.eval.Interpreter;
import dev.linnet.internal.eval.Operators;
import dev.linnet.internal.function.Functions;
import dev.linnet.internal.reflect.Limits;
import dev.linnet.internal.reflect.Place;
import dev.linnet.internal.sql.Expr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Binds expressions to shapes, handing each kind of node to the class that knows it. One serves one
 * query.
 */
public final class Binder {
  public static final String WAY_OUT =
      "Compute it before the query, move it into the last select, or give it SQL with Database.Builder.function";

  /** The parameters of one lambda or method, and what its nodes were bound to. */
  private record Scope(
      Map<Parameter, Shape> parameters, @Nullable Body body, Map<Expression, Shape> done) {}

  public final Entities entities;
  final Functions functions;
  public final Trace trace;
  public final Inliner inliner = new Inliner(this);
  public final Includes includes = new Includes(this);

  // What untracked and forUpdate ask for holds for the whole query.
  boolean tracks = true;
  boolean locks;

  private final Object database;
  private Scope scope = new Scope(Map.of(), null, Map.of());
  private @Nullable Place place;
  private @Nullable Place origin;
  private int depth;
  private int steps;
  private boolean inJava;

  /**
   * Makes a binder.
   *
   * @param database what the tables of the query must belong to
   */
  public Binder(Entities entities, Functions functions, Trace trace, Object database) {
    this.entities = entities;
    this.functions = functions;
    this.trace = trace;
    this.database = database;
  }

  /** Binds a captured query or function. */
  public Shape open(Shape local) {
    var slots = new HashMap<Parameter, Shape>();
    return bind(trace.open(local, slots), slots, null);
  }

  /** Binds a tree whose parameters are given, and which came from this method if from any. */
  public Shape bind(Expression e, Map<Parameter, Shape> parameters, @Nullable Body body) {
    Scope outer = scope;
    Place outerOrigin = origin;
    Place outerPlace = place;
    if (body != null && origin == null && outer.body() != null) origin = place;
    scope = new Scope(parameters, body, new IdentityHashMap<>());
    try {
      return bind(e);
    } finally {
      scope = outer;
      origin = outerOrigin;
      // An operator that refuses the result of its lambda points at that lambda.
      if (outer.body() != null) place = outerPlace;
    }
  }

  public Shape bind(Expression e) {
    if (e instanceof Parameter p) return Objects.requireNonNull(scope.parameters().get(p), p::name);
    Shape shape = scope.done().get(e);
    if (shape != null) return shape;
    if (++steps > Limits.NODES) throw Limits.tooLarge();
    if (++depth > 2 * Limits.DEPTH) throw Limits.tooDeep();
    try {
      shape = node(e);
    } finally {
      depth--;
    }
    scope.done().put(e, shape);
    return shape;
  }

  private Shape node(Expression e) {
    if (e instanceof Constant c)
      return c.value() instanceof SqlProvider.TableRef table
          ? table(table)
          : new Shape.Fixed(c.value(), c.type());
    if (e instanceof Conditional c) return Conditions.conditional(this, c);
    if (e instanceof Binary b && Conditions.isShortCircuit(b))
      return Conditions.shortCircuit(this, b);
    Expression node = e;
    var operands = new ArrayList<Shape>();
    if (e instanceof Lambda lambda && scope.body() != null)
      node = Inliner.capture(lambda, captured -> operands.add(bind(captured)));
    else for (Expression operand : Interpreter.operands(e)) operands.add(bind(operand));
    at(e);
    if (e instanceof Call call)
      return Calls.bind(
          this, call, operands, scope.body() != null && scope.body().superCalls().contains(e));
    if (e instanceof Member member) return Members.read(this, member, operands);
    if (e instanceof New made) return Calls.construct(this, made, operands);
    if (e instanceof Lambda || e instanceof Change || e instanceof NewArray)
      return java(node, operands, "this " + e.type().getSimpleName() + " as a value");
    return Operations.bind(this, e, operands);
  }

  private Shape table(SqlProvider.TableRef table) {
    if (table.database() != database)
      throw refuse("a query over two databases", "Read one side into a list first");
    return new Shape.Many(Hierarchies.rows(this, table.type()), Table.class);
  }

  /** Notes that this node of the current method is the one in hand. */
  void at(Expression e) {
    if (scope.body() != null && (scope.body().lines().containsKey(e) || place == null))
      place = scope.body().place(e);
  }

  /** Calls a function on shapes. */
  public Shape apply(Shape function, Shape... arguments) {
    return inJava(false, () -> inliner.apply(function, List.of(arguments)));
  }

  /**
   * Returns whether values must be computed in Java, because only Java knows if they are needed.
   */
  public boolean inJava() {
    return inJava;
  }

  public Shape inJava(boolean value, Supplier<Shape> work) {
    boolean outer = inJava;
    inJava = value;
    try {
      return work.get();
    } finally {
      inJava = outer;
    }
  }

  /** Returns a node that runs in Java, because of this construct. */
  public Shape.Java java(Expression node, List<Shape> operands, String construct) {
    Place here = place;
    Place from = origin;
    return java(node, operands, () -> refusal(here, from, construct, WAY_OUT));
  }

  public Shape.Java java(
      Expression node, List<Shape> operands, Supplier<TranslationException> refusal) {
    return new Shape.Java(
        node, List.copyOf(operands), operands.stream().allMatch(Shape::isLocal), refusal);
  }

  /** Returns a node as SQL if it has any, and otherwise as Java that remembers why not. */
  public Shape sqlOrJava(Expression node, List<Shape> operands, Supplier<Expr> sql) {
    if (inJava || operands.stream().allMatch(Shape::isLocal))
      return java(node, operands, "a value that only Java computes");
    try {
      Expr value = sql.get();
      if (!(value instanceof Expr.Literal l) || (l.value() != null && !node.type().isPrimitive()))
        return new Shape.Value(value);
      return new Shape.Fixed(Operators.convert(l.value(), node.type()), node.type());
    } catch (TranslationException e) {
      return java(node, operands, () -> e);
    }
  }

  public TranslationException refuse(String construct, String wayOut) {
    return refusal(place, origin, construct, wayOut);
  }

  /** Adds to a refusal from within a method the line of the query that led there. */
  TranslationException calledHere(TranslationException e) {
    Place from = origin != null ? origin : scope.body() != null ? place : null;
    return from == null ? e : from.leadingTo(e);
  }

  private static TranslationException refusal(
      @Nullable Place place, @Nullable Place origin, String construct, String wayOut) {
    TranslationException e = (place != null ? place : Place.caller()).refuse(construct, wayOut);
    return origin == null ? e : origin.leadingTo(e);
  }
}
