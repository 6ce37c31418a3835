package dev.linnet.internal.session;

import dev.linnet.Dialect;
import dev.linnet.EntityWriter;
import dev.linnet.StatementListener;
import dev.linnet.internal.function.Functions;
import dev.linnet.internal.model.Converter;
import dev.linnet.internal.model.Mappings;
import dev.linnet.mapping.JsonFormat;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a database was built with; see its builder. */
public record Options(
    @Nullable Dialect dialect,
    Mappings mappings,
    Map<Class<?>, Converter> converters,
    @Nullable JsonFormat json,
    Loading loading,
    @Nullable StatementListener listener,
    Functions functions,
    Map<Class<?>, EntityWriter<?>> writers,
    Duration queryTimeout,
    int planCacheSize,
    boolean logParameters,
    boolean weakTracking) {}
