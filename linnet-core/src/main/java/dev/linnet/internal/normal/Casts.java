package dev.linnet.internal.normal;

import dev.linnet.expression.Call;
import dev.linnet.expression.Convert;
import dev.linnet.expression.Expression;
import dev.linnet.expression.Parameter;
import dev.linnet.internal.eval.Operators;
import dev.linnet.internal.reflect.Classes;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Conversions, those too that Java makes without an instruction. */
final class Casts {
  private static final List<Class<?>> NARROW =
      List.of(
          byte.class, short.class, char.class, int.class, long.class, float.class, double.class);

  private Casts() {}

  /**
   * Returns a number as the wider primitive that its place declares, and anything else as it is.
   */
  static Term widen(Env env, Term value, Class<?> type) {
    if (!type.isPrimitive() || value.type() == type) return value;
    int from = NARROW.indexOf(Classes.unbox(value.type()));
    if (from < 0 || from >= NARROW.indexOf(type)) return value;
    return env.node(
        new Convert(new Parameter("value", Classes.unbox(value.type())), type), List.of(value));
  }

  static Term convert(Env env, Convert e, Term given) {
    Term operand =
        e.type().isPrimitive() || !e.operand().type().isPrimitive()
            ? given
            : widen(env, given, Classes.unbox(e.type()));
    if (Classes.box(e.type()).isAssignableFrom(Classes.box(operand.type()))
        || operand instanceof Term.Closure) return operand;
    if (!operand.isLocal()) return env.rows().operate(env, e, List.of(operand));
    if (operand instanceof Term.Fixed f
        && (e.type().isPrimitive() || f.value() == null || e.type().isInstance(f.value())))
      return new Term.Fixed(Operators.convert(f.value(), e.type()), e.type());
    if (operand instanceof Term.Slot slot && !e.type().isPrimitive())
      return new Term.Slot(slot.index(), e.type());
    return new Term.Local(e, List.of(operand));
  }

  /**
   * Returns the conversion that a call such as {@code Integer::longValue} or {@code Long::valueOf}
   * is, or null.
   */
  static @Nullable Convert boxing(Call call, List<Term> operands) {
    Method method = call.method();
    Class<?> owner = method.getDeclaringClass();
    if (operands.size() != 1 || (owner != Number.class && Classes.unbox(owner) == owner))
      return null;
    Expression operand = call.children().get(0);
    boolean unboxes =
        call.target() != null
            && Classes.unbox(operands.get(0).type()).isPrimitive()
            && method.getName().equals(method.getReturnType() + "Value");
    boolean boxes =
        call.target() == null
            && method.getName().equals("valueOf")
            && method.getParameterTypes()[0] == Classes.unbox(owner);
    return unboxes || boxes ? new Convert(operand, method.getReturnType()) : null;
  }
}
