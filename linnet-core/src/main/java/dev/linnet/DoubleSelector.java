package dev.linnet;

import java.io.Serializable;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A function that yields a floating-point number. It is serializable only so that its code can be
 * found; nothing is serialised.
 */
@FunctionalInterface
public interface DoubleSelector<T extends @Nullable Object>
    extends ToDoubleFunction<T>, Serializable {}
