package dev.linnet.internal.bind.value;

import dev.linnet.expression.Call;
import dev.linnet.internal.bind.Binder;
import dev.linnet.internal.bind.entity.Members;
import dev.linnet.internal.bind.shape.Shape;
import dev.linnet.internal.bind.shape.Shapes;
import dev.linnet.internal.function.Comparisons;
import dev.linnet.internal.sql.Calc;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Logic;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Optional and its primitive kin, EntityRef, and the null helpers of Objects. Null stands for
 * empty.
 */
public final class Optionals {
  private static final Set<Class<?>> OPTIONALS =
      Set.of(Optional.class, OptionalInt.class, OptionalLong.class, OptionalDouble.class);

  private Optionals() {}

  static boolean isOptional(Class<?> type) {
    return OPTIONALS.contains(type);
  }

  public static @Nullable Shape staticCall(Binder b, Call call, List<Shape> operands) {
    Class<?> owner = call.method().getDeclaringClass();
    Shape first = operands.get(0);
    if (isOptional(owner)) return new Shape.Holder(first, owner);
    if (owner != Objects.class) return null;
    return switch (call.method().getName()) {
      case "isNull" -> b.sqlOrJava(call, operands, () -> Equality.isNull(b, first));
      case "nonNull" -> b.sqlOrJava(call, operands, () -> Logic.not(Equality.isNull(b, first)));
      case "requireNonNull" -> first;
      case "requireNonNullElse" ->
          isClient(first) ? null : orElse(b, first, () -> operands.get(1), call.type());
      case "requireNonNullElseGet" ->
          isClient(first) ? null : orElse(b, first, () -> b.apply(operands.get(1)), call.type());
      default -> null;
    };
  }

  /** Binds a call on an Optional or an EntityRef; null if it is on neither, or has no SQL. */
  public static @Nullable Shape call(Binder b, Call call, List<Shape> operands) {
    Shape receiver = operands.get(0);
    if (!(receiver instanceof Shape.Holder)
        && !(receiver.isLocal() && call.method().getDeclaringClass() == Optional.class))
      return null;
    Shape value = content(b, receiver);
    String name = call.method().getName();
    if (name.startsWith("get") && !name.equals("getClass")) return value;
    if (isClient(value)) return null;
    Expr present = Logic.not(Equality.isNull(b, value));
    return switch (name) {
      case "orElseThrow" -> value;
      case "isPresent" -> new Shape.Value(present);
      case "isEmpty" -> new Shape.Value(Logic.not(present));
      case "orElse" -> orElse(b, value, () -> operands.get(1), call.type());
      case "orElseGet" -> orElse(b, value, () -> b.apply(operands.get(1)), call.type());
      case "map" -> ifPresent(b, present, () -> b.apply(operands.get(1), value));
      case "flatMap" -> ifPresent(b, present, () -> content(b, b.apply(operands.get(1), value)));
      case "filter" ->
          ifPresent(
              b,
              present,
              () ->
                  Choices.choose(
                      b,
                      Scalars.condition(b, b.apply(operands.get(1), value)),
                      value,
                      Shape.Fixed.NULL,
                      value.type()));
      default -> null;
    };
  }

  /** Returns what an Optional or an EntityRef holds. */
  static Shape content(Binder b, Shape optional) {
    return Choices.through(
        b,
        optional,
        Object.class,
        known -> {
          if (known instanceof Shape.Holder holder) return holder.value();
          if (known.isLocal())
            return b.trace.derive(known, Object.class, o -> ((Optional<?>) o).orElse(null));
          return new Shape.Value(Scalars.sql(b, known));
        });
  }

  private static Shape ifPresent(Binder b, Expr present, Supplier<Shape> value) {
    if (present.equals(Expr.FALSE)) return new Shape.Holder(Shape.Fixed.NULL, Optional.class);
    Shape result = value.get();
    return new Shape.Holder(
        Choices.choose(b, present, result, Shape.Fixed.NULL, result.type()), Optional.class);
  }

  private static Shape orElse(Binder b, Shape value, Supplier<Shape> other, Class<?> type) {
    Expr absent = Equality.isNull(b, value);
    if (absent.equals(Expr.FALSE)) return value;
    Shape fallback = other.get();
    Class<?> fallbackClass = Scalars.classOf(b, fallback);
    if (fallbackClass == Void.class) return value;
    if (value instanceof Shape.Value v && fallbackClass == v.type()) {
      Expr sql = Scalars.sql(b, fallback, v.sql().type());
      return new Shape.Value(
          Calc.coalesce(Comparisons.like(v.sql(), sql), Comparisons.like(sql, v.sql())));
    }
    return Choices.choose(b, absent, fallback, value, type);
  }

  private static boolean isClient(Shape shape) {
    return Shapes.any(
            shape,
            part -> part instanceof Shape.Java java && !java.local() && !Members.isBuilt(java))
        && !(shape instanceof Shape.Java java && Members.isBuilt(java));
  }
}
