package dev.linnet.internal.sql;

import org.jspecify.annotations.Nullable;

/**
 * A table as the catalog spells it. Without a schema it is looked for where the connection looks.
 */
public record TableName(@Nullable String schema, String name) {
  @Override
  public String toString() {
    return schema == null ? name : schema + "." + name;
  }
}
