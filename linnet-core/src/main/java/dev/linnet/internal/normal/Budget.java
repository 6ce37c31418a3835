package dev.linnet.internal.normal;

import dev.linnet.internal.reflect.Limits;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** How much of one query has been normalised, and which methods are being inlined. */
final class Budget {
  private record Active(Method method, @Nullable Term receiver) {}

  private final Deque<Active> active = new ArrayDeque<>();
  private int depth;
  private int nodes;

  void enter() {
    if (++nodes > Limits.NODES) throw Limits.tooLarge();
    if (depth >= 2 * Limits.DEPTH) throw Limits.tooDeep();
    depth++;
  }

  void leave() {
    depth--;
  }

  /** Going down a captured structure ends; going down rows need not. */
  boolean recurs(Method method, @Nullable Term receiver) {
    return active.stream()
        .anyMatch(
            a ->
                a.method().equals(method)
                    && (receiver == null || !receiver.isLocal() || a.receiver() == receiver));
  }

  void push(Method method, @Nullable Term receiver) {
    active.push(new Active(method, receiver));
  }

  void pop() {
    active.pop();
  }
}
