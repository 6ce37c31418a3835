package dev.linnet;

import java.io.Serializable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A function of one value. It is serializable only so that its code can be found; nothing is
 * serialised.
 */
@FunctionalInterface
public interface Selector<T extends @Nullable Object, R extends @Nullable Object>
    extends Function<T, R>, Serializable {}
