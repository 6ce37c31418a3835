package dev.linnet.internal.submit;

import dev.linnet.internal.catalog.MappedColumn;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gathers columns. While they are those that the row before had, as they mostly are, it makes no
 * new list.
 */
final class Picked {
  private final List<MappedColumn> expected;
  private @Nullable List<MappedColumn> other;
  private int size;

  Picked(List<MappedColumn> expected) {
    this.expected = expected;
  }

  void add(MappedColumn column) {
    if (other == null && (size == expected.size() || expected.get(size) != column))
      other = new ArrayList<>(expected.subList(0, size));
    if (other != null) other.add(column);
    size++;
  }

  List<MappedColumn> columns() {
    return other != null
        ? other
        : size == expected.size() ? expected : List.copyOf(expected.subList(0, size));
  }
}
