package dev.linnet.internal.model;

import dev.linnet.internal.eval.Operators;
import dev.linnet.internal.reflect.Classes;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Inheritance codes, which mappings write as text. */
public final class Codes {
  private Codes() {}

  /** Returns a code as a value of the discriminator's type, or null if it is none. */
  public static @Nullable Object parse(String code, Class<?> type) {
    Class<?> plain = Classes.unbox(type);
    if (plain == String.class) return code;
    if (plain == char.class) return code.length() == 1 ? code.charAt(0) : null;
    if (plain == boolean.class)
      return code.matches("(?i)true|false") ? Boolean.valueOf(code) : null;
    if (plain.isEnum())
      return Stream.of(plain.getEnumConstants())
          .filter(c -> ((Enum<?>) c).name().equals(code))
          .findFirst()
          .orElse(null);
    return plain.isPrimitive() && code.matches("-?\\d{1,18}")
        ? Operators.convert(Long.valueOf(code), plain)
        : null;
  }
}
