package dev.linnet.internal.catalog;

import dev.linnet.MappingException;
import dev.linnet.internal.dialect.Constraints;
import dev.linnet.internal.dialect.SqlDialect;

/** The mapped classes of a database, as seen from one context, whose connection resolves them. */
public interface Entities {
  /**
   * Returns the table of a class.
   *
   * @throws MappingException if it is not mapped, or mapped wrongly
   */
  EntityType of(Class<?> type);

  boolean isMapped(Class<?> type);

  SqlDialect dialect();

  Constraints constraints(EntityType type);
}
