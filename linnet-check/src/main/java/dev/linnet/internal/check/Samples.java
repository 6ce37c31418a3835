package dev.linnet.internal.check;

import dev.linnet.Table;
import dev.linnet.expression.Binary;
import dev.linnet.expression.Call;
import dev.linnet.expression.Conditional;
import dev.linnet.expression.Convert;
import dev.linnet.expression.Expression;
import dev.linnet.expression.Member;
import dev.linnet.expression.Unary;
import dev.linnet.internal.normal.Guesses;
import dev.linnet.internal.reflect.Classes;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An ordinary value for whatever a program would compute. No method is called for it, not even the
 * JDK's.
 *
 * @param flag the value of every boolean
 */
record Samples(boolean flag) implements Guesses {
  private static final List<Object> VALUES =
      List.of(
          1,
          1L,
          1.0,
          1f,
          (short) 1,
          (byte) 1,
          'a',
          "a",
          BigDecimal.ONE,
          BigInteger.ONE,
          new UUID(1, 1),
          Duration.ofSeconds(1),
          LocalDate.EPOCH,
          LocalTime.NOON,
          LocalDate.EPOCH.atStartOfDay(),
          Instant.EPOCH,
          Instant.EPOCH.atOffset(ZoneOffset.UTC));

  @Override
  public @Nullable Object value(
      Expression node, List<@Nullable Object> operands, Supplier<@Nullable Object> compute) {
    if (node instanceof Call call && call.type() == Table.class) {
      Class<?> named = Classes.argument(call.method().getGenericReturnType());
      Object last = operands.isEmpty() ? null : operands.get(operands.size() - 1);
      return named != Object.class
          ? new AnyTable(named)
          : last instanceof Class<?> type ? new AnyTable(type) : of(Table.class);
    }
    boolean constant =
        node instanceof Member m
            && Modifier.isStatic(m.field().getModifiers())
            && (m.field().isEnumConstant() || Classes.isJdk(m.field().getDeclaringClass()));
    boolean operator =
        (node instanceof Binary
                || node instanceof Unary
                || node instanceof Convert
                || node instanceof Conditional)
            && operands.stream().noneMatch(Unknown.class::isInstance);
    // A comparison of two samples would always come out one way.
    return constant
            || (operator
                && (node.type() != boolean.class
                    || operands.stream().anyMatch(o -> o == null || o instanceof Boolean)))
        ? compute.get()
        : of(node.type());
  }

  Object of(Class<?> type) {
    if (Classes.box(type) == Boolean.class) return flag;
    if (type == byte[].class) return new byte[1];
    if (type == List.class || type == Collection.class) return VALUES;
    if (type == Set.class) return Set.copyOf(VALUES);
    // One of the JDK's enums may be a choice, such as a unit, of which only some translate.
    if (type.isEnum() && !Classes.isJdk(type) && type.getEnumConstants().length > 0)
      return type.getEnumConstants()[0];
    return VALUES.stream()
        .filter(value -> value.getClass() == Classes.box(type))
        .findFirst()
        .orElse(new Unknown(type));
  }
}
