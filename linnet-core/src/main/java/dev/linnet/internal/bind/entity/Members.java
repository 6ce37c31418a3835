package dev.linnet.internal.bind.entity;

import dev.linnet.Deferred;
import dev.linnet.EntityRef;
import dev.linnet.EntitySet;
import dev.linnet.NotifiesChanges;
import dev.linnet.TranslationException;
import dev.linnet.expression.Change;
import dev.linnet.expression.Member;
import dev.linnet.expression.New;
import dev.linnet.expression.Parameter;
import dev.linnet.internal.bind.Binder;
import dev.linnet.internal.bind.Inliner;
import dev.linnet.internal.bind.filter.Filters;
import dev.linnet.internal.bind.shape.Rows;
import dev.linnet.internal.bind.shape.Shape;
import dev.linnet.internal.bind.value.Choices;
import dev.linnet.internal.bind.value.Converters;
import dev.linnet.internal.bind.value.Hierarchies;
import dev.linnet.internal.bytecode.Body;
import dev.linnet.internal.catalog.Link;
import dev.linnet.internal.catalog.MappedColumn;
import dev.linnet.internal.catalog.Relation;
import dev.linnet.internal.model.Property;
import dev.linnet.internal.reflect.Classes;
import dev.linnet.internal.sql.Calc;
import dev.linnet.internal.sql.Expr;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads members: the columns and associations of entities, and the fields of objects that the query
 * builds.
 */
public final class Members {
  private Members() {}

  public static Shape read(Binder b, Member member, List<Shape> operands) {
    if (operands.stream().allMatch(Shape::isLocal))
      return b.java(member, operands, Classes.describe(member.field()));
    return read(b, operands.get(0), member.field());
  }

  public static Shape read(Binder b, Shape target, Field field) {
    return Choices.through(
        b, target, Classes.box(field.getType()), known -> readKnown(b, known, field));
  }

  /** Reads a column of an entity that assignments may have changed. */
  public static Shape read(Binder b, Shape target, Property property) {
    if (property.field() != null) return read(b, target, property.field());
    return Choices.through(
        b,
        target,
        Classes.box(property.type()),
        known -> {
          if (known instanceof Shape.Java java && java.node() instanceof Change c) {
            return property.isSetBy(c.member())
                ? java.operands().get(1)
                : read(b, java.operands().get(0), property);
          }
          return Objects.requireNonNull(
              mapped(b, (Shape.Entity) known, Objects.requireNonNull(property.getter())));
        });
  }

  private static Shape readKnown(Binder b, Shape target, Field field) {
    var node = new Member(new Parameter("target", field.getDeclaringClass()), field);
    if (target instanceof Shape.Converted value) return read(b, Converters.open(b, value), field);
    if (target instanceof Shape.Entity entity) {
      Shape mapped = mapped(b, entity, field);
      if (mapped != null) return mapped;
      TranslationException refusal =
          b.refuse(
              Classes.describe(field) + ", which is not mapped",
              "Map it to a column, or read it in the last select");
      return b.java(node, List.of(target), () -> refusal);
    }
    if (target instanceof Shape.Value value && value.type().isEnum())
      return Choices.byConstant(b, node, value, List.of(target));
    if (!(target instanceof Shape.Java java) || java.local())
      return b.java(node, List.of(target), Classes.describe(field));
    if (!isBuilt(java)) return b.java(node, List.of(target), java.refusal());
    try {
      return built(b, java, field);
    } catch (TranslationException e) {
      return b.java(node, List.of(target), () -> e);
    }
  }

  /**
   * Returns the column or the association that a field or a getter is, or null if it is neither.
   */
  public static @Nullable Shape mapped(
      Binder b, Shape.Entity row, java.lang.reflect.Member member) {
    for (MappedColumn column : row.entity().columns()) {
      if (!column.property().is(member)) continue;
      Shape value = Converters.of(column.converter(), row.columns().get(column.index()));
      return column.model().isDeferred() ? new Shape.Holder(value, Deferred.class) : value;
    }
    for (Relation relation : row.entity().relations()) {
      if (!relation.model().property().is(member)) continue;
      Link link = relation.link(b.entities);
      Shape value = related(b, link, row);
      b.includes.followed(row, link, value);
      return value;
    }
    return null;
  }

  /** Returns the rows at the other end of an association, for an owner with these keys. */
  static Rows rows(Binder b, Link link, List<Expr> keys) {
    return Filters.matching(Hierarchies.rows(b, link.model().target()), link.otherKey(), keys);
  }

  private static Shape related(Binder b, Link link, Shape.Entity row) {
    List<Expr> keys = row.columns(link.thisKey());
    if (link.model().isSet()) return new Shape.Many(rows(b, link, keys), EntitySet.class);
    boolean optional = !link.isRequired() || keys.stream().anyMatch(key -> key.type().nullable());
    var columns = new ArrayList<Expr>();
    for (MappedColumn column : link.target().columns()) {
      columns.add(
          column
              .stored()
              .read(
                  new Expr.Via(
                      link,
                      keys,
                      column.name(),
                      column.type().nullable(optional || column.type().nullable()))));
    }
    var target = new Shape.Entity(link.target(), List.copyOf(columns));
    Shape.Entity narrowed = target.narrowed(link.model().target());
    // A row of another class is no match.
    Expr marker =
        Calc.when(
            Hierarchies.is(b, target, narrowed.variants()), target.columns(link.otherKey()).get(0));
    return new Shape.Holder(
        marker.type().nullable() ? new Shape.Maybe(marker, narrowed) : narrowed, EntityRef.class);
  }

  /** Returns whether this is an object that the query makes, whose class is therefore known. */
  public static boolean isBuilt(Shape.Java java) {
    return java.node() instanceof New || java.node() instanceof Change;
  }

  /**
   * Finds what was last stored in a field, by reading the constructor and the setters that were
   * called.
   */
  private static Shape built(Binder b, Shape.Java object, Field field) {
    java.lang.reflect.Member step =
        object.node() instanceof Change c ? c.member() : ((New) object.node()).constructor();
    var operands = new ArrayList<>(object.operands());
    if (object.node() instanceof New) operands.add(0, blank(b, object.type()));
    if (step instanceof Field)
      return step.equals(field) ? operands.get(1) : before(b, operands.get(0), field);
    Property announced = announced(b, step);
    if (announced != null)
      return announced.is(field) ? operands.get(1) : before(b, operands.get(0), field);
    if (step.getDeclaringClass() == Object.class || step.getDeclaringClass() == Record.class)
      return before(b, operands.get(0), field);
    if (Classes.isJdk(step.getDeclaringClass()))
      throw b.refuse(Classes.describe(step) + ", which has no SQL", Binder.WAY_OUT);
    Body body =
        Body.of(
            step instanceof Method m && !isSuper(m, object)
                ? Classes.dispatch(object.type(), m)
                : (Executable) step);
    Parameter self = body.parameters().get(0);
    return before(
        b,
        b.bind(body.effects().getOrDefault(self, self), Inliner.scope(body, operands), body),
        field);
  }

  /**
   * Returns the column that a setter sets, if it is one that tells a listener first, and so is no
   * expression.
   */
  private static @Nullable Property announced(Binder b, java.lang.reflect.Member step) {
    Class<?> owner = step.getDeclaringClass();
    if (!NotifiesChanges.class.isAssignableFrom(owner) || !b.entities.isMapped(owner)) return null;
    return b.entities.of(owner).columns().stream()
        .map(MappedColumn::property)
        .filter(p -> p.isSetBy(step))
        .findFirst()
        .orElse(null);
  }

  /** An override that calls its super method would otherwise find itself again. */
  private static boolean isSuper(Method method, Shape.Java object) {
    Method override = Classes.dispatch(object.type(), method);
    return !override.equals(method) && Body.of(override).superCalls().contains(object.node());
  }

  private static Shape before(Binder b, Shape object, Field field) {
    if (object instanceof Shape.Java java && java.node() instanceof Parameter) {
      return new Shape.Fixed(Classes.zero(field.getType()), field.getType());
    }
    return read(b, object, field);
  }

  /** An object before its constructor has run: all its fields are zero. */
  private static Shape blank(Binder b, Class<?> type) {
    return new Shape.Java(
        new Parameter("new", type),
        List.of(),
        false,
        () -> b.refuse("an object that its constructor lets escape", Binder.WAY_OUT));
  }

  /** Returns the components of a record. */
  public static List<Shape> components(Binder b, Shape record, Class<?> type) {
    return Stream.of(type.getRecordComponents())
        .map(c -> read(b, record, Objects.requireNonNull(Classes.field(type, c.getName()))))
        .toList();
  }
}
