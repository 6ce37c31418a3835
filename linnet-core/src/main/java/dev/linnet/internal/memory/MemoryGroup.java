package dev.linnet.internal.memory;

import dev.linnet.Group;
import dev.linnet.expression.Constant;
import dev.linnet.expression.Expression;
import dev.linnet.expression.QueryProvider;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A group whose elements have been read. */
final class MemoryGroup implements Group<@Nullable Object, Object> {
  private final @Nullable Object key;
  private final List<?> elements;

  MemoryGroup(@Nullable Object key, List<?> elements) {
    this.key = key;
    this.elements = elements;
  }

  List<?> elements() {
    return elements;
  }

  @Override
  @SuppressWarnings("NullAway") // the key's type is nullable
  public @Nullable Object key() {
    return key;
  }

  @Override
  public Expression expression() {
    return new Constant(elements, Iterable.class);
  }

  @Override
  public QueryProvider provider() {
    return MemoryProvider.INSTANCE;
  }

  @Override
  public String toString() {
    return key + "=" + elements;
  }
}
