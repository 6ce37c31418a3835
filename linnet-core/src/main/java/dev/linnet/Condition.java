package dev.linnet;

import dev.linnet.internal.query.Junction;
import java.io.Serializable;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A test of one value. It is serializable only so that its code can be found; nothing is
 * serialised.
 */
@FunctionalInterface
@SuppressWarnings("FunctionalInterfaceClash") // the overloads exist so that a lambda is a Condition
public interface Condition<T extends @Nullable Object> extends Predicate<T>, Serializable {
  /** Returns a condition that holds where both do. */
  default Condition<T> and(Condition<? super T> other) {
    return new Junction<>(Junction.Kind.ALL, List.of(this, other));
  }

  /** Returns a condition that holds where either does. */
  default Condition<T> or(Condition<? super T> other) {
    return new Junction<>(Junction.Kind.ANY, List.of(this, other));
  }

  /** Returns a condition that holds where this one does not. */
  @Override
  default Condition<T> negate() {
    return new Junction<>(Junction.Kind.NOT, List.of(this));
  }

  /** Returns a condition that holds where all of these do, and so everywhere if there are none. */
  static <T extends @Nullable Object> Condition<T> allOf(
      Collection<? extends Condition<? super T>> conditions) {
    return new Junction<>(Junction.Kind.ALL, List.copyOf(conditions));
  }

  /** Returns a condition that holds where any of these does, and so nowhere if there are none. */
  static <T extends @Nullable Object> Condition<T> anyOf(
      Collection<? extends Condition<? super T>> conditions) {
    return new Junction<>(Junction.Kind.ANY, List.copyOf(conditions));
  }
}
