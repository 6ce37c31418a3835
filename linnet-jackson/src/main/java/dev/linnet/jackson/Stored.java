package dev.linnet.jackson;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules of the stored format that are no setting of either Jackson. */
final class Stored {
  static final String JACKSON_2 = "com.fasterxml.jackson.databind.annotation";
  static final String JACKSON_3 = "tools.jackson.databind.annotation";
  // Whatever is written must be read: a plain decimal has up to 9,999 zeros.
  static final int DIGITS = 20_000;
  static final int DEPTH = 500;

  /** A class is annotated for the Jackson that is not in use. */
  static final class WrongJackson extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    WrongJackson(String message) {
      super(message);
    }
  }

  private Stored() {}

  /** Names an accessor after its field, as the Jacksons disagree on the likes of getXPos. */
  static @Nullable String name(@Nullable AnnotatedElement member) {
    if (!(member instanceof Method method)) return null;
    String prefix =
        method.getParameterCount() == 1
            ? "set"
            : method.getReturnType() == boolean.class && method.getName().startsWith("is")
                ? "is"
                : "get";
    if (!method.getName().startsWith(prefix)) return null;
    String rest = method.getName().substring(prefix.length());
    List<String> names =
        Code.fields(method.getDeclaringClass())
            .map(Field::getName)
            .filter(rest::equalsIgnoreCase)
            .toList();
    return names.size() == 1 ? names.get(0) : null;
  }

  /** Refuses the other Jackson's annotations: passing over one would store some other text. */
  static void check(@Nullable AnnotatedElement element, String own, String other) {
    if (element == null) return;
    List<String> names =
        Arrays.stream(element.getAnnotations())
            .map(Annotation::annotationType)
            .map(Class::getName)
            .toList();
    for (String name : names) {
      if (name.startsWith(other) && !names.contains(name.replace(other, own)))
        throw new WrongJackson(
            ("%s has @%s, which is the other Jackson's. Use the one in %s, or give the database a"
                    + " format from Jackson%d.")
                .formatted(element, name, own, other.equals(JACKSON_2) ? 2 : 3));
    }
  }

  static boolean canZero(Field field) {
    return field.getType().isPrimitive() && !Modifier.isFinal(field.getModifiers());
  }

  /** Undoes initialisers, so that a missing key is the zero that a query takes it for. */
  static Object zero(Object bean, List<Field> fields) {
    try {
      for (Field field : fields)
        field.set(bean, Array.get(Array.newInstance(field.getType(), 1), 0));
      return bean;
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
