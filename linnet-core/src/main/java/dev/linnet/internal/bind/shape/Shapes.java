package dev.linnet.internal.bind.shape;

import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Rewriter;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Traversal of shapes, written once. */
public final class Shapes {
  private final UnaryOperator<Expr> leaf;
  private final Rewriter nested;
  private final @Nullable Function<Shape.Entity, Shape> entities;
  private final Map<Shape, Shape> done = new IdentityHashMap<>();

  private Shapes(
      UnaryOperator<Expr> leaf, Rewriter nested, @Nullable Function<Shape.Entity, Shape> entities) {
    this.entities = entities;
    this.leaf = leaf;
    this.nested = nested;
  }

  /**
   * Returns a function that changes a shape's own values one way, and those in its collections
   * another.
   */
  static UnaryOperator<Shape> mapping(UnaryOperator<Expr> leaf, Rewriter nested) {
    return new Shapes(leaf, nested, null)::map;
  }

  /** Replaces each entity, those in collections too. */
  public static Shape mapEntities(Shape shape, Function<Shape.Entity, Shape> change) {
    return new Shapes(e -> e, Rewriter.replacing(e -> e), change).map(shape);
  }

  static Shape map(Shape shape, Rewriter rewriter) {
    return mapping(rewriter::sql, rewriter).apply(shape);
  }

  /** Changes a shape's own values, and leaves its collections alone. */
  public static Shape mapLeaves(Shape shape, UnaryOperator<Expr> leaf) {
    return mapping(leaf, Rewriter.replacing(e -> e)).apply(shape);
  }

  /** Returns a shape's own values, each once. */
  public static List<Expr> leaves(Shape shape) {
    var found = new LinkedHashSet<Expr>();
    mapLeaves(
        shape,
        e -> {
          found.add(e);
          return e;
        });
    return List.copyOf(found);
  }

  public static List<Shape> parts(Shape shape) {
    if (shape instanceof Shape.Java java) return java.operands();
    if (shape instanceof Shape.Loaded loaded) return List.of(loaded.owner(), loaded.value());
    if (shape instanceof Shape.Maybe maybe) return List.of(maybe.value());
    if (shape instanceof Shape.Holder holder) return List.of(holder.value());
    return shape instanceof Shape.Choice c ? List.of(c.ifTrue(), c.ifFalse()) : List.of();
  }

  /** Returns whether a shape or any part of it passes a test. */
  public static boolean any(Shape shape, Predicate<Shape> test) {
    Set<Shape> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    var todo = new ArrayDeque<>(List.of(shape));
    while (!todo.isEmpty()) {
      Shape part = todo.pop();
      if (test.test(part)) return true;
      if (seen.add(part)) todo.addAll(parts(part));
    }
    return false;
  }

  private Shape map(Shape shape) {
    if (shape.isLocal()) return shape;
    Shape result = done.get(shape);
    if (result == null) {
      result = copy(shape);
      done.put(shape, result);
    }
    return result;
  }

  private Shape copy(Shape shape) {
    if (shape instanceof Shape.Value v) return new Shape.Value(leaf.apply(v.sql()));
    if (shape instanceof Shape.Entity e)
      return entities != null ? entities.apply(e) : e.with(e.columns().stream().map(leaf).toList());
    if (shape instanceof Shape.Converted c)
      return new Shape.Converted(c.converter(), leaf.apply(c.stored()));
    if (shape instanceof Shape.Loaded l)
      return new Shape.Loaded(map(l.owner()), l.link(), map(l.value()));
    if (shape instanceof Shape.Maybe m)
      return new Shape.Maybe(leaf.apply(m.marker()), map(m.value()));
    if (shape instanceof Shape.Holder h) return new Shape.Holder(map(h.value()), h.type());
    if (shape instanceof Shape.Choice c)
      return new Shape.Choice(leaf.apply(c.test()), map(c.ifTrue()), map(c.ifFalse()), c.type());
    if (shape instanceof Shape.Java j)
      return new Shape.Java(
          j.node(), j.operands().stream().map(this::map).toList(), false, j.refusal());
    var many = (Shape.Many) shape;
    return new Shape.Many(
        entities != null ? many.rows().with(map(many.rows().shape())) : many.rows().rewrite(nested),
        many.type(),
        many.key() == null ? null : map(many.key()));
  }
}
