package dev.linnet.internal.query;

import dev.linnet.Pair;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes of a sequence what a terminal operator promises, in the same words for every provider. */
public final class Results {
  private Results() {}

  /** Returns the element that first, last, single or one of their Optional forms stands for. */
  public static @Nullable Object element(Operator operator, Iterator<?> elements) {
    boolean optional =
        operator == Operator.FIND_FIRST
            || operator == Operator.FIND_SINGLE
            || operator == Operator.FIND;
    if (!elements.hasNext()) {
      if (optional) return Optional.empty();
      throw new NoSuchElementException(
          "The query has no elements. If that can happen, use findFirst or findSingle.");
    }
    Object element = elements.next();
    if ((operator == Operator.SINGLE || operator == Operator.FIND_SINGLE) && elements.hasNext()) {
      throw new IllegalStateException(
          "The query has more than one element. If any will do, use first or findFirst.");
    }
    return optional ? Optional.ofNullable(element) : element;
  }

  /** Returns a map of pairs. */
  public static Map<Object, @Nullable Object> map(Iterable<?> pairs) {
    var map = new LinkedHashMap<Object, @Nullable Object>();
    for (Object element : pairs) {
      var pair = (Pair<?, ?>) element;
      if (map.containsKey(pair.first()))
        throw new IllegalStateException(
            "Two elements have the same key in toMap. Use groupBy first.");
      map.put(pair.first(), pair.second());
    }
    return map;
  }
}
