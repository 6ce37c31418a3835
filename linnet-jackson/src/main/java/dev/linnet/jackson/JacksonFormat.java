package dev.linnet.jackson;

import dev.linnet.LinnetException;
import dev.linnet.mapping.JsonFormat;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * The format of JSON columns, which Linnet finds as a service. It uses Jackson 3 if that is there,
 * and otherwise Jackson 2. Both write the same text.
 */
public final class JacksonFormat implements JsonFormat {
  private volatile @Nullable JsonFormat format;

  /** Makes the format. Jackson is looked for when it is first used. */
  public JacksonFormat() {}

  @Override
  public String write(Object value, Type type) {
    return format().write(value, type);
  }

  @Override
  public @Nullable Object read(String json, Type type) {
    return format().read(json, type);
  }

  @Override
  public @Nullable String key(Class<?> owner, Field field) {
    return format().key(owner, field);
  }

  private JsonFormat format() {
    JsonFormat found = format;
    if (found == null) {
      found = find();
      format = found;
    }
    return found;
  }

  /** Names no class of Jackson, as the verifier would load it. */
  private static JsonFormat find() {
    if (has("tools.jackson.databind.ObjectMapper")) return Jackson3.stored();
    if (has("com.fasterxml.jackson.databind.ObjectMapper")) return Jackson2.stored();
    throw new LinnetException(
        "JSON columns need Jackson. Add jackson-databind 2 or 3; on the module path, also require"
            + " com.fasterxml.jackson.databind or tools.jackson.databind.");
  }

  static boolean has(String name) {
    try {
      Class.forName(name, false, JacksonFormat.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }
}
