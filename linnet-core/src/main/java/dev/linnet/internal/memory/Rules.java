package dev.linnet.internal.memory;

import dev.linnet.Condition;
import dev.linnet.Query;
import dev.linnet.expression.Binary;
import dev.linnet.expression.Call;
import dev.linnet.expression.Convert;
import dev.linnet.expression.Expression;
import dev.linnet.expression.Lambda;
import dev.linnet.expression.New;
import dev.linnet.internal.eval.Eval;
import dev.linnet.internal.eval.Interpreter;
import dev.linnet.internal.eval.Operators;
import dev.linnet.internal.reflect.Classes;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The nodes that mean something else in a query than to the {@link Interpreter}. */
final class Rules {
  private Rules() {}

  /**
   * @param rules finds the provider among the inputs
   */
  static Eval node(
      Expression e, List<Eval> operands, Function<@Nullable Object[], SetProvider> rules) {
    if (e instanceof Lambda lambda) {
      return in ->
          Interpreter.closure(
                  lambda, operands, (part, own) -> node(part, own, unused -> rules.apply(in)))
              .run(in);
    }
    if (e instanceof Binary b
        && !b.left().type().isPrimitive()
        && !b.right().type().isPrimitive()
        && (b.operator() == Binary.Operator.EQUAL || b.operator() == Binary.Operator.NOT_EQUAL))
      return in ->
          rules.apply(in).same(operands.get(0).run(in), operands.get(1).run(in))
              == (b.operator() == Binary.Operator.EQUAL);
    if (e instanceof Call call)
      return in -> Meaning.call(call.method(), values(operands, in), rules.apply(in));
    Eval plain = Interpreter.node(e, operands);
    if (e instanceof Convert && !e.type().isPrimitive())
      return nullOn(ClassCastException.class, plain);
    return e instanceof New && Classes.isJdk(e.type())
        ? nullOn(NumberFormatException.class, plain)
        : plain;
  }

  private static Eval nullOn(Class<? extends RuntimeException> failure, Eval code) {
    return in -> {
      try {
        return code.run(in);
      } catch (RuntimeException e) {
        if (failure.isInstance(e)) return null;
        throw e;
      }
    };
  }

  /** Compiles a call to a method whose code is not read. */
  @SuppressWarnings("unchecked")
  static Eval library(
      Call call, List<Eval> operands, Function<@Nullable Object[], SetProvider> rules) {
    Method method = call.method();
    Class<?> owner = method.getDeclaringClass();
    String name = method.getName();
    if (Operators.isEquals(method))
      return in -> rules.apply(in).same(operands.get(0).run(in), operands.get(1).run(in));
    if (owner == Optional.class && name.equals("get"))
      return in -> ((Optional<?>) first(operands, in)).orElse(null);
    if (owner == Query.class && List.of("first", "single", "last").contains(name)) {
      return in -> {
        Query<Object> rows = (Query<Object>) first(operands, in);
        if (operands.size() > 1)
          rows = rows.where((Condition<Object>) Objects.requireNonNull(operands.get(1).run(in)));
        return (name.equals("last") ? rows.reverse() : rows).findFirst().orElse(null);
      };
    }
    Eval plain = Interpreter.node(call, operands);
    if (Number.class.isAssignableFrom(owner) && Classes.isJdk(owner))
      return nullOn(NumberFormatException.class, plain);
    if (owner == Math.class)
      return in -> {
        Object value = plain.run(in);
        return value instanceof Double d && d.isNaN() ? null : value;
      };
    if (owner == Query.class && call.target() != null) {
      // A group's operators are those of plain Java.
      return in -> {
        if (in[1] instanceof Query<?> rows && rows.provider() == MemoryProvider.INSTANCE)
          in[1] = rules.apply(in).query(rows.expression());
        return plain.run(in);
      };
    }
    if (owner == Stream.class && List.of("mapToInt", "mapToLong", "mapToDouble").contains(name)) {
      return in -> {
        var function = Meaning.of(Objects.requireNonNull(in[2]), rules.apply(in));
        if (function == null) return plain.run(in);
        Stream<Number> numbers =
            ((Stream<Object>) first(operands, in))
                .map(x -> function.apply(new Object[] {x}))
                .filter(Objects::nonNull)
                .map(n -> n instanceof Character c ? (Number) (int) c : (Number) n);
        return name.equals("mapToInt")
            ? numbers.mapToInt(Number::intValue)
            : name.equals("mapToLong")
                ? numbers.mapToLong(Number::longValue)
                : numbers.mapToDouble(Number::doubleValue);
      };
    }
    if (!name.equals("contains")
        || !Classes.isJdk(owner)
        || !Collection.class.isAssignableFrom(owner)) return plain;
    return in -> {
      Object item = operands.get(1).run(in);
      SetProvider own = rules.apply(in);
      return Operators.isTrue(plain.run(in))
          || (own.identity().apply(item) != item
              && ((Collection<?>) first(operands, in))
                  .stream().anyMatch(other -> own.same(other, item)));
    };
  }

  private static Object first(List<Eval> operands, @Nullable Object[] in) {
    return Objects.requireNonNull(operands.get(0).run(in));
  }

  private static @Nullable Object[] values(List<Eval> operands, @Nullable Object[] in) {
    @Nullable Object[] values = new Object[operands.size()];
    for (int i = 0; i < values.length; i++) values[i] = operands.get(i).run(in);
    return values;
  }
}
