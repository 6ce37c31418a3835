package dev.linnet.internal.bind.shape;

import dev.linnet.TranslationException;
import dev.linnet.expression.Expression;
import dev.linnet.internal.catalog.EntityType;
import dev.linnet.internal.catalog.Link;
import dev.linnet.internal.catalog.MappedColumn;
import dev.linnet.internal.catalog.Variant;
import dev.linnet.internal.model.Converter;
import dev.linnet.internal.sql.Expr;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an expression is, in terms of SQL values and of the execution's own values. */
public sealed interface Shape {

  Class<?> type();

  /** Returns whether it depends on no row. */
  default boolean isLocal() {
    return this instanceof Fixed
        || this instanceof Slot
        || (this instanceof Java java && java.local());
  }

  /** One SQL value. */
  record Value(Expr sql) implements Shape {
    @Override
    public Class<?> type() {
      return sql.type().java();
    }
  }

  /** A constant of the program, the same in every execution. */
  record Fixed(@Nullable Object value, Class<?> type) implements Shape {
    public static final Fixed NULL = new Fixed(null, Object.class);
  }

  /** One of the execution's values. */
  record Slot(int index, Class<?> type) implements Shape {}

  /**
   * A node that runs in Java: once for the execution if it is local, else for each row of the
   * result. New objects and lambdas are of this kind too, and are taken apart where they can be.
   *
   * @param refusal what to throw if SQL needs its value after all
   */
  record Java(
      Expression node, List<Shape> operands, boolean local, Supplier<TranslationException> refusal)
      implements Shape {
    @Override
    public Class<?> type() {
      return node.type();
    }
  }

  /** A value of a user's type, in its stored form. */
  record Converted(Converter converter, Expr stored) implements Shape {
    @Override
    public Class<?> type() {
      return converter.type();
    }
  }

  /**
   * A row of a table, with a value for each of its columns.
   *
   * @param variants the classes that it can be
   * @param includes lambdas that name what to load with it
   */
  public record Entity(
      EntityType entity, List<Expr> columns, List<Variant> variants, List<Shape> includes)
      implements Shape {
    public Entity(EntityType entity, List<Expr> columns) {
      this(entity, columns, entity.access().variants(), List.of());
    }

    /** Returns the nearest class that all its classes extend. */
    @Override
    public Class<?> type() {
      Class<?> type = variants.isEmpty() ? entity.java() : variants.get(0).type();
      for (Variant variant : variants) {
        while (!type.isAssignableFrom(variant.type())) type = type.getSuperclass();
      }
      return type;
    }

    public List<Expr> columns(List<MappedColumn> wanted) {
      return wanted.stream().map(column -> columns.get(column.index())).toList();
    }

    public Entity with(List<Expr> values) {
      return new Entity(entity, List.copyOf(values), variants, includes);
    }

    public Entity only(List<Variant> classes) {
      return new Entity(entity, columns, classes, includes);
    }

    public Entity narrowed(Class<?> type) {
      return only(
          variants.stream().filter(variant -> type.isAssignableFrom(variant.type())).toList());
    }

    public Entity including(Shape path) {
      return new Entity(
          entity, columns, variants, Stream.concat(includes.stream(), Stream.of(path)).toList());
    }
  }

  /**
   * An entity, and what one of its associations is filled with. It appears only in a finished
   * result.
   */
  record Loaded(Shape owner, Link link, Shape value) implements Shape {
    @Override
    public Class<?> type() {
      return owner.type();
    }
  }

  /** Null where the marker is, and otherwise the value. */
  record Maybe(Expr marker, Shape value) implements Shape {
    @Override
    public Class<?> type() {
      return value.type();
    }
  }

  /** One of two things that no single SQL value can hold. */
  record Choice(Expr test, Shape ifTrue, Shape ifFalse, Class<?> type) implements Shape {}

  /** An Optional, an EntityRef or a Deferred, around a value that may be null. */
  record Holder(Shape value, Class<?> type) implements Shape {}

  /**
   * A query, a collection or a stream, whose rows may refer to those of the selects around it.
   *
   * @param key the key, if it is a group
   */
  public record Many(Rows rows, Class<?> type, @Nullable Shape key) implements Shape {
    public Many(Rows rows, Class<?> type) {
      this(rows, type, null);
    }
  }
}
