package dev.linnet.internal.generator.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How the Java is to look, where the DBML does not say or is overruled.
 *
 * @param types a Java class for each .NET type of the user's own
 * @param annotated whether the mapping is in annotations, rather than in a file
 */
public record Style(
    @Nullable String packageName,
    @Nullable String context,
    Map<String, String> types,
    boolean annotated) {}
