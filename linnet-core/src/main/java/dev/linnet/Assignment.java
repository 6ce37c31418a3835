package dev.linnet;

import java.io.Serializable;
import java.util.function.Consumer;

/**
 * Assignments to the members of a row, for {@link Query#executeUpdate}. It is serializable only so
 * that its code can be found; nothing is serialised.
 */
@FunctionalInterface
public interface Assignment<T> extends Consumer<T>, Serializable {}
