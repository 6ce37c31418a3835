package dev.linnet;

import org.jspecify.annotations.Nullable;

/** A member whose value is not the one that was read. */
public record ModifiedMember(
    String name, @Nullable Object originalValue, @Nullable Object currentValue) {}
