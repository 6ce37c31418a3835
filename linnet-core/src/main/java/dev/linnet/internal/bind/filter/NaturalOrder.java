package dev.linnet.internal.bind.filter;

import dev.linnet.expression.Binary;
import dev.linnet.expression.Call;
import dev.linnet.expression.Conditional;
import dev.linnet.expression.Constant;
import dev.linnet.expression.Expression;
import dev.linnet.expression.Parameter;
import dev.linnet.internal.bind.shape.Binder;
import dev.linnet.internal.bind.shape.Shape;
import dev.linnet.internal.bind.value.Choices;
import dev.linnet.internal.bind.value.Comparing;
import dev.linnet.internal.bind.value.Scalars;
import dev.linnet.internal.bytecode.Body;
import dev.linnet.internal.eval.Interpreter;
import dev.linnet.internal.function.Comparisons;
import dev.linnet.internal.normal.Term;
import dev.linnet.internal.reflect.Classes;
import dev.linnet.internal.sql.Calc;
import dev.linnet.internal.sql.Select;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads a record's {@code compareTo} as sort keys. It must compare one member after another, by
 * hand or with a comparator that it builds itself.
 */
final class NaturalOrder {
  private final Binder b;
  private final Body body;
  private final Term record;
  private final List<Select.Order> keys = new ArrayList<>();

  private NaturalOrder(Binder b, Body body, Term record) {
    this.b = b;
    this.body = body;
    this.record = record;
  }

  /** Returns what sorts a value as its compareTo does, with null first. */
  static List<Select.Order> of(Binder b, Term given, boolean descending) {
    Term value = b.env().forSql(given);
    if (value.isLocal()) return List.of();
    if (!value.type().isRecord()
        || !Comparable.class.isAssignableFrom(value.type())
        || !(value instanceof Shape.Maybe || value instanceof Term.Made))
      return List.of(
          new Select.Order(Calc.exact(Comparisons.sortKey(Scalars.sql(b, value))), descending));
    var all = new ArrayList<Select.Order>();
    if (value instanceof Shape.Maybe maybe)
      all.add(
          new Select.Order(Calc.when(Choices.presence(maybe.marker()), Calc.of(1)), descending));
    Method method =
        Classes.method(value.type(), "compareTo", MethodType.methodType(int.class, value.type()));
    var order = method == null ? null : new NaturalOrder(b, Body.of(method), value);
    if (order == null
        || order.body.hides()
        || !order.read(Objects.requireNonNull(order.body.result())))
      throw b.refuse(
          "the compareTo of "
              + value.type().getSimpleName()
              + ", which does not just compare one member after another",
          "Sort by its members");
    order.keys.forEach(key -> all.add(new Select.Order(key.key(), key.descending() != descending)));
    return all;
  }

  private boolean read(Expression e) {
    if (e instanceof Conditional c
        && c.test() instanceof Binary test
        && test.right() instanceof Constant zero
        && Integer.valueOf(0).equals(zero.value())) {
      boolean differs = test.operator() == Binary.Operator.NOT_EQUAL;
      return (differs || test.operator() == Binary.Operator.EQUAL)
          && test.left() == (differs ? c.ifTrue() : c.ifFalse())
          && read(test.left())
          && read(differs ? c.ifFalse() : c.ifTrue());
    }
    if (!(e instanceof Call call)) return false;
    List<? extends Expression> parts = call.children();
    if (call.method().getDeclaringClass() == Comparator.class
        && call.method().getName().equals("compare")) return byComparator(parts);
    boolean natural =
        call.method().getName().equals("compareTo")
            || (call.target() == null && Comparing.isCompare(call.method()));
    if (!natural || parts.size() != 2) return false;
    Parameter left = only(parts.get(0));
    Parameter right = only(parts.get(1));
    if (left == null || right == null || left == right) return false;
    boolean descending = left != body.parameters().get(0);
    List<Select.Order> own = of(b, b.env().term(parts.get(0), Map.of(left, record)), descending);
    return own.equals(of(b, b.env().term(parts.get(1), Map.of(right, record)), descending))
        && keys.addAll(own);
  }

  private boolean byComparator(List<? extends Expression> parts) {
    if (!used(parts.get(0)).isEmpty()
        || !Set.copyOf(parts.subList(1, 3)).equals(Set.copyOf(body.parameters()))) return false;
    List<Ordering.Key> found = Comparators.keys(b.env().term(parts.get(0), Map.of()));
    for (Ordering.Key key : found == null ? List.<Ordering.Key>of() : found)
      keys.addAll(
          of(
              b,
              key.of().apply(b, record),
              key.descending() == (parts.get(1) == body.parameters().get(0))));
    return found != null;
  }

  private @Nullable Parameter only(Expression e) {
    Set<Parameter> used = used(e);
    return used.size() == 1 ? used.iterator().next() : null;
  }

  private static Set<Parameter> used(Expression e) {
    return e instanceof Parameter p
        ? Set.of(p)
        : Interpreter.operands(e).stream()
            .flatMap(part -> used(part).stream())
            .collect(Collectors.toSet());
  }
}
