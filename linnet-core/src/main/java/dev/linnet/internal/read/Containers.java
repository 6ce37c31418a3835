package dev.linnet.internal.read;

import dev.linnet.Deferred;
import dev.linnet.EntityRef;
import dev.linnet.EntitySet;
import dev.linnet.Group;
import dev.linnet.Query;
import dev.linnet.internal.memory.MemoryProvider;
import dev.linnet.internal.query.Results;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Wraps what was read in the type that the lambda would have returned. */
final class Containers {
  private Containers() {}

  static Object holder(Class<?> type, @Nullable Object value) {
    if (type == OptionalInt.class)
      return value == null ? OptionalInt.empty() : OptionalInt.of(((Number) value).intValue());
    if (type == OptionalLong.class)
      return value == null ? OptionalLong.empty() : OptionalLong.of(((Number) value).longValue());
    if (type == OptionalDouble.class)
      return value == null
          ? OptionalDouble.empty()
          : OptionalDouble.of(((Number) value).doubleValue());
    if (type == Optional.class) return Optional.ofNullable(value);
    if (type == Deferred.class) {
      var deferred = new Deferred<>();
      deferred.set(value);
      return deferred;
    }
    var ref = new EntityRef<>();
    ref.set(value);
    return ref;
  }

  static Object collection(Class<?> type, @Nullable Object key, List<Object> elements) {
    if (type == List.class) return elements;
    if (type == Set.class) return new LinkedHashSet<>(elements);
    if (type == Map.class) return Results.map(elements);
    if (type == Group.class) return MemoryProvider.group(key, elements);
    if (type == Stream.class) return elements.stream();
    if (type == IntStream.class) return numbers(elements).mapToInt(Number::intValue);
    if (type == LongStream.class) return numbers(elements).mapToLong(Number::longValue);
    if (type == DoubleStream.class) return numbers(elements).mapToDouble(Number::doubleValue);
    if (type != EntitySet.class) return Query.of(elements);
    var set = new EntitySet<>();
    set.addAll(elements);
    return set;
  }

  private static Stream<Number> numbers(List<Object> elements) {
    return elements.stream().filter(Objects::nonNull).map(Number.class::cast);
  }
}
