package dev.linnet.internal.model;

import java.util.List;

/** An index to create, by member names. Its name may be empty. */
public record IndexModel(String name, List<String> members, boolean unique) {}
