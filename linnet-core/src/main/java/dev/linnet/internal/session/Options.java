package dev.linnet.internal.session;

import dev.linnet.Dialect;
import dev.linnet.EntityWriter;
import dev.linnet.internal.function.Functions;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a database was built with; see its builder. */
public record Options(
    @Nullable Dialect dialect,
    Functions functions,
    Map<Class<?>, EntityWriter<?>> writers,
    Duration queryTimeout,
    int planCacheSize,
    boolean logParameters,
    boolean weakTracking) {}
