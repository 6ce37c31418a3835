package dev.linnet.jackson;

import com.fasterxml.jackson.annotation.JacksonAnnotation;
import com.fasterxml.jackson.annotation.JsonGetter;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonManagedReference;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonView;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A key that a mapper writes and reads, with the annotations of all its accessors. */
record Property(
    String key, Member source, List<Annotation> annotations, JsonInclude.Value inclusion) {
  // What is not known to leave a value as it is counts as changing it.
  private static final Set<Class<?>> HARMLESS =
      Set.of(
          JsonProperty.class,
          JsonGetter.class,
          JsonIgnore.class,
          JsonInclude.class,
          JsonManagedReference.class,
          JsonPropertyDescription.class,
          JsonView.class);

  /** Returns the key that holds just what a field does, if there is one. */
  static @Nullable String key(List<Property> properties, Field field) {
    return properties.stream()
        .filter(property -> property.holds(field) && property.isPlain())
        .map(Property::key)
        .findFirst()
        .orElse(null);
  }

  /** Returns whether type information puts an object inside another value. */
  static boolean wraps(JsonTypeInfo.@Nullable As inclusion) {
    return inclusion != null
        && inclusion != JsonTypeInfo.As.PROPERTY
        && inclusion != JsonTypeInfo.As.EXISTING_PROPERTY
        && !inclusion.name().equals("NOTHING"); // which older Jacksons lack
  }

  /** Returns whether a missing key may stand for some value other than null or zero. */
  static boolean hidesValues(JsonInclude.Value inclusion) {
    return inclusion.getValueInclusion() == JsonInclude.Include.NON_DEFAULT
        || inclusion.getValueInclusion() == JsonInclude.Include.CUSTOM;
  }

  private boolean holds(Field field) {
    return source instanceof Method getter
        ? field.getDeclaringClass().isAssignableFrom(getter.getDeclaringClass())
            && Code.returns(getter, field)
        : source.equals(field);
  }

  private boolean isPlain() {
    return !hidesValues(inclusion) && annotations.stream().allMatch(Property::isHarmless);
  }

  private static boolean isHarmless(Annotation annotation) {
    if (annotation instanceof JsonSetter setter)
      return JsonSetter.Value.from(setter).equals(JsonSetter.Value.empty());
    Class<?> type = annotation.annotationType();
    return HARMLESS.contains(type) || !type.isAnnotationPresent(JacksonAnnotation.class);
  }
}
