package dev.linnet.internal.memory;

import dev.linnet.Combiner;
import dev.linnet.Selector;
import dev.linnet.expression.Call;
import dev.linnet.expression.Constant;
import dev.linnet.expression.Lambda;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The arguments of an operator, as the objects that the caller passed. */
record Operands(Call call) {
  @SuppressWarnings("TypeParameterUnusedInFormals")
  <F> F function(int index) {
    return ((Lambda) call.arguments().get(index)).function();
  }

  Selector<Object, Object> selector(int index) {
    return function(index);
  }

  Combiner<Object, @Nullable Object, Object> combiner(int index) {
    return function(index);
  }

  @Nullable Object value(int index) {
    return ((Constant) call.arguments().get(index)).value();
  }

  long count() {
    return Math.max(0, (Long) Objects.requireNonNull(value(0)));
  }

  Stream<Object> other() {
    return Streams.of(call.arguments().get(0));
  }
}
