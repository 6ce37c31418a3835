package dev.linnet;

import java.io.Serializable;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A function of two values, such as the two sides of a join. It is serializable only so that its
 * code can be found; nothing is serialised.
 */
@FunctionalInterface
public interface Combiner<
        T extends @Nullable Object, U extends @Nullable Object, R extends @Nullable Object>
    extends BiFunction<T, U, R>, Serializable {}
