package dev.linnet.internal.model;

import dev.linnet.EntityRef;
import dev.linnet.EntitySet;
import java.lang.reflect.ParameterizedType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A member that is mapped to related rows. The options are those of the annotation; an empty key is
 * the primary key.
 */
public record AssociationModel(
    Property property,
    List<String> thisKey,
    List<String> otherKey,
    boolean foreignKey,
    boolean deleteOnNull) {
  public boolean isSet() {
    return property.type() == EntitySet.class;
  }

  /** Returns the class at the other end, or null if the member's type does not name one. */
  public @Nullable Class<?> target() {
    boolean end = isSet() || property.type() == EntityRef.class;
    return end
            && property.genericType() instanceof ParameterizedType p
            && p.getActualTypeArguments()[0] instanceof Class<?> c
        ? c
        : null;
  }
}
