package dev.linnet;

import java.io.Serializable;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A function that yields a whole number. It is serializable only so that its code can be found;
 * nothing is serialised.
 */
@FunctionalInterface
public interface LongSelector<T extends @Nullable Object> extends ToLongFunction<T>, Serializable {}
