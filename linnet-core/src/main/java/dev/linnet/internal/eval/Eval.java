package dev.linnet.internal.eval;

import org.jspecify.annotations.Nullable;

/** Compiled code that yields a value from an array of inputs. */
@FunctionalInterface
public interface Eval {
  @Nullable Object run(@Nullable Object[] inputs);
}
