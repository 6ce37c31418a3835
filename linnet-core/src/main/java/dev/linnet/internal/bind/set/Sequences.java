package dev.linnet.internal.bind.set;

import dev.linnet.Query;
import dev.linnet.expression.Call;
import dev.linnet.expression.NewArray;
import dev.linnet.internal.bind.Binder;
import dev.linnet.internal.bind.QueryCalls;
import dev.linnet.internal.bind.SqlProvider;
import dev.linnet.internal.bind.StreamCalls;
import dev.linnet.internal.bind.filter.Filters;
import dev.linnet.internal.bind.shape.Rows;
import dev.linnet.internal.bind.shape.Shape;
import dev.linnet.internal.reflect.Place;
import dev.linnet.internal.sql.Alias;
import dev.linnet.internal.sql.Logic;
import dev.linnet.internal.sql.Select;
import dev.linnet.internal.sql.Source;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rows of whatever can be iterated, and sends a call on it to the operators of its kind.
 */
public final class Sequences {
  private Sequences() {}

  /** Returns whether a local value is a query that a database runs. */
  public static boolean isSql(Binder b, Shape local) {
    return b.trace.test(
        local, value -> value instanceof Query<?> query && query.provider() instanceof SqlProvider);
  }

  /** Binds a call on a sequence; null if it is on none, or is no operator. */
  public static @Nullable Shape call(Binder b, Call call, List<Shape> operands) {
    Shape receiver = operands.get(0);
    Class<?> owner = call.method().getDeclaringClass();
    String name = call.method().getName();
    if (!(receiver instanceof Shape.Many)) {
      if (name.equals("contains")
          && Iterable.class.isAssignableFrom(owner)
          && !Place.isUsers(owner)) return Membership.contains(b, call, operands);
      if (name.equals("containsKey") && Map.class.isAssignableFrom(owner) && receiver.isLocal()) {
        return Membership.contains(
            b,
            call,
            List.of(
                b.trace.derive(receiver, Set.class, map -> ((Map<?, ?>) map).keySet()),
                operands.get(1)));
      }
      // Captured elements are worth sending only to be tested against a row.
      boolean operator =
          owner == Query.class
              || (owner == Stream.class && (name.endsWith("Match") || name.equals("filter")));
      if (!receiver.isLocal() || !operator) return null;
    }
    Shape result = QueryCalls.bind(b, call, operands);
    return result != null ? result : StreamCalls.bind(b, call, operands);
  }

  /** Returns the rows of a sequence, with aliases that nothing else has. Null has none. */
  public static Rows rows(Binder b, Shape shape) {
    if (shape instanceof Shape.Many many) return many.rows().fresh();
    if (shape instanceof Shape.Maybe m)
      return Filters.where(rows(b, m.value()), Logic.isNotNull(m.marker()));
    if (shape instanceof Shape.Choice c) {
      return Sets.concat(
          b,
          Filters.where(rows(b, c.ifTrue()), c.test()),
          Filters.where(rows(b, c.ifFalse()), Logic.not(c.test())));
    }
    if (shape.isLocal()) return isSql(b, shape) ? rows(b, b.open(shape)) : LocalRows.of(b, shape);
    List<Shape> elements = listed(shape);
    if (elements != null) {
      return elements.stream()
          .map(e -> new Rows(Select.from(new Source.Unit(new Alias())), e, List.of()))
          .reduce((x, y) -> Sets.concat(b, x, y))
          .orElseThrow();
    }
    throw shape instanceof Shape.Java java
        ? java.refusal().get()
        : b.refuse("a " + shape.type().getSimpleName() + " as a sequence", Binder.WAY_OUT);
  }

  /**
   * Returns whether this is a collection written out, as {@code List.of(a, b)} is. It is never
   * null.
   */
  public static boolean isListing(Shape shape) {
    return listed(shape) != null;
  }

  static @Nullable List<Shape> listed(Shape shape) {
    if (!(shape instanceof Shape.Java java) || !(java.node() instanceof Call call)) return null;
    String name = call.method().getDeclaringClass().getName() + "." + call.method().getName();
    if (!List.of("java.util.List.of", "java.util.Set.of", "java.util.Arrays.asList").contains(name))
      return null;
    if (!call.method().isVarArgs()) return java.operands();
    return java.operands().get(0) instanceof Shape.Java array && array.node() instanceof NewArray
        ? array.operands()
        : null;
  }
}
