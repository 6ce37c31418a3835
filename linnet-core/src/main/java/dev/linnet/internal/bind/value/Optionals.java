package dev.linnet.internal.bind.value;

import dev.linnet.expression.Call;
import dev.linnet.expression.New;
import dev.linnet.internal.bind.shape.Binder;
import dev.linnet.internal.bind.shape.Shape;
import dev.linnet.internal.eval.Interpreter;
import dev.linnet.internal.function.Comparisons;
import dev.linnet.internal.normal.Term;
import dev.linnet.internal.normal.Terms;
import dev.linnet.internal.sql.Calc;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Logic;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Optional and its primitive kin, EntityRef, and the null helpers of Objects. Null stands for
 * empty.
 */
public final class Optionals {
  private static final Set<Class<?>> OPTIONALS =
      Set.of(Optional.class, OptionalInt.class, OptionalLong.class, OptionalDouble.class);

  private static final New NO_VALUE = thrown(NoSuchElementException.class);
  private static final New NULL_VALUE = thrown(NullPointerException.class);

  private Optionals() {}

  static boolean isOptional(Class<?> type) {
    return OPTIONALS.contains(type);
  }

  public static @Nullable Term staticCall(Binder b, Call call, List<Term> operands) {
    Class<?> owner = call.method().getDeclaringClass();
    Term first = operands.get(0);
    if (isOptional(owner)) return new Shape.Holder(first, owner);
    if (owner != Objects.class) return null;
    return switch (call.method().getName()) {
      case "isNull" -> b.sqlOrJava(call, operands, () -> Equality.isNull(b, first));
      case "nonNull" -> b.sqlOrJava(call, operands, () -> Logic.not(Equality.isNull(b, first)));
      case "requireNonNull" ->
          operands.size() == 1 || !b.env().isResult()
              ? first
              : isClient(first) ? null : required(b, first, operands.get(1));
      case "requireNonNullElse" ->
          isClient(first) ? null : orElse(b, first, in -> operands.get(1), call.type());
      case "requireNonNullElseGet" ->
          isClient(first) ? null : orElse(b, first, in -> in.apply(operands.get(1)), call.type());
      default -> null;
    };
  }

  /** Binds a call on an Optional or an EntityRef; null if it is on neither, or has no SQL. */
  public static @Nullable Term call(Binder b, Call call, List<Term> operands) {
    Term receiver = operands.get(0);
    if (!(receiver instanceof Shape.Holder)
        && !(receiver.isLocal() && call.method().getDeclaringClass() == Optional.class))
      return null;
    Term value = content(b, receiver);
    String name = call.method().getName();
    if (name.equals("get") || name.startsWith("getAs")) return value;
    if (isClient(value)) return null;
    Expr present = Logic.not(Equality.isNull(b, value));
    return switch (name) {
      case "orElseThrow" -> orThrow(b, value, present, operands);
      case "isPresent" -> new Shape.Value(present);
      case "isEmpty" -> new Shape.Value(Logic.not(present));
      case "orElse" -> orElse(b, value, in -> operands.get(1), call.type());
      case "orElseGet" -> orElse(b, value, in -> in.apply(operands.get(1)), call.type());
      case "map" -> ifPresent(b, present, in -> in.apply(operands.get(1), value));
      case "flatMap" -> ifPresent(b, present, in -> content(in, in.apply(operands.get(1), value)));
      case "filter" ->
          ifPresent(
              b,
              present,
              in ->
                  Choices.choose(
                      in,
                      Scalars.condition(in, in.apply(operands.get(1), value)),
                      value,
                      Term.Fixed.NULL,
                      value.type()));
      default -> null;
    };
  }

  /** Returns what an Optional or an EntityRef holds. */
  static Term content(Binder b, Term optional) {
    return Choices.through(
        b,
        optional,
        Object.class,
        (in, known) -> {
          if (known instanceof Shape.Holder holder) return holder.value();
          if (known.isLocal())
            return b.trace().derive(known, Object.class, o -> ((Optional<?>) o).orElse(null));
          return new Shape.Value(Scalars.sql(b, known));
        });
  }

  private static Term orThrow(Binder b, Term value, Expr present, List<Term> operands) {
    if (present.equals(Expr.TRUE)) return value;
    Binder absent = b.under(Logic.not(present));
    absent
        .env()
        .raise(
            operands.size() > 1
                ? absent.apply(operands.get(1))
                : absent.java(
                    NO_VALUE,
                    List.of(new Term.Fixed("No value present", String.class)),
                    "an exception"));
    return value;
  }

  /** A null check with a message is one that the program asks for. */
  private static Term required(Binder b, Term value, Term message) {
    Expr absent = Equality.isNull(b, value);
    if (absent.equals(Expr.FALSE)) return value;
    Binder in = b.under(absent);
    Term text = message.type() == String.class ? message : in.apply(message);
    in.env().raise(in.java(NULL_VALUE, List.of(text), "an exception"));
    return value;
  }

  private static New thrown(Class<? extends RuntimeException> type) {
    try {
      return Interpreter.construction(type.getConstructor(String.class));
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Term ifPresent(Binder b, Expr present, Function<Binder, Term> value) {
    if (present.equals(Expr.FALSE)) return new Shape.Holder(Term.Fixed.NULL, Optional.class);
    Term result = value.apply(b.under(present));
    return new Shape.Holder(
        Choices.choose(b, present, result, Term.Fixed.NULL, result.type()), Optional.class);
  }

  private static Term orElse(Binder b, Term value, Function<Binder, Term> other, Class<?> type) {
    Expr absent = Equality.isNull(b, value);
    if (absent.equals(Expr.FALSE)) return value;
    Term fallback = other.apply(b.under(absent));
    Class<?> fallbackClass = Scalars.classOf(b, fallback);
    if (fallbackClass == Void.class) return value;
    if (value instanceof Shape.Value v && fallbackClass == v.type()) {
      Expr sql = Scalars.sql(b, fallback, v.sql().type());
      return new Shape.Value(
          Calc.coalesce(Comparisons.like(v.sql(), sql), Comparisons.like(sql, v.sql())));
    }
    return Choices.choose(b, absent, fallback, value, type);
  }

  private static boolean isClient(Term shape) {
    return !(shape instanceof Term.Made) && Terms.any(shape, Term.Client.class::isInstance);
  }
}
