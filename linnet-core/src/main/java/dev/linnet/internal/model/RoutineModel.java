package dev.linnet.internal.model;

import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** A method of a context that is mapped to a stored procedure or function. */
public record RoutineModel(Method method, @Nullable String schema, String name) {}
