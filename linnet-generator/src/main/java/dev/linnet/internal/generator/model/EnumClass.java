package dev.linnet.internal.generator.model;

import com.palantir.javapoet.ClassName;
import java.util.List;

/**
 * A Java enum for one of the database's.
 *
 * @param source the database's type or column
 * @param constants one for each label
 */
public record EnumClass(
    ClassName name, String source, List<String> labels, List<String> constants) {}
