package dev.linnet.test.support;

import dev.linnet.EntityRef;
import dev.linnet.Group;
import dev.linnet.Pair;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * Turns a result into nested lists and text, so that two results can be compared and a difference
 * read.
 */
public final class Plain {
  // Sums in another order, and the databases' own mathematical functions, differ in the last
  // digits.
  private static final MathContext FLOATING = new MathContext(10);
  private static final MathContext DECIMAL = new MathContext(14);

  private Plain() {}

  /** Unless {@code ordered}, the elements of every collection are sorted. */
  public static Object of(Object value, boolean ordered) {
    if (value instanceof Optional<?> o) return List.of("Optional", of(o.orElse(null), ordered));
    if (value instanceof OptionalDouble o)
      return List.of("OptionalDouble", of(o.isPresent() ? o.getAsDouble() : null, ordered));
    if (value instanceof EntityRef<?> ref) return List.of("EntityRef", of(ref.get(), ordered));
    if (value instanceof Group<?, ?> group)
      return List.of(of(group.key(), ordered), of(group.toList(), ordered));
    if (value instanceof Map<?, ?> map)
      return of(
          map.entrySet().stream().map(e -> Pair.of(e.getKey(), e.getValue())).toList(), ordered);
    if (value instanceof Stream<?> stream) return of(stream.toList(), ordered);
    if (value instanceof Iterable<?> items) {
      var list = new ArrayList<Object>();
      items.forEach(item -> list.add(of(item, ordered)));
      if (!ordered) list.sort(Comparator.comparing(Object::toString));
      return list;
    }
    if (value == null) return "null";
    if (value instanceof byte[] bytes) return HexFormat.of().formatHex(bytes);
    if (value instanceof Double d && Double.isFinite(d))
      return BigDecimal.valueOf(d).round(FLOATING).stripTrailingZeros().toPlainString() + "d";
    if (value instanceof Float f && f == 0) return "Float 0.0";
    if (value instanceof BigDecimal d) return d.round(DECIMAL).stripTrailingZeros().toPlainString();
    if (value instanceof String s) return '"' + s + '"';
    if (value instanceof Enum<?> || value.getClass().getName().startsWith("java."))
      return value.getClass().getSimpleName() + " " + value;
    List<Field> columns = Rows.columns(value.getClass());
    Stream<Field> fields =
        columns.isEmpty()
            ? Stream.of(value.getClass().getDeclaredFields())
                .filter(f -> !Modifier.isStatic(f.getModifiers()))
            : columns.stream();
    return value.getClass().getSimpleName()
        + fields.map(field -> of(Rows.get(field, value), ordered)).toList();
  }
}
