package dev.linnet.internal.catalog;

import dev.linnet.MappingException;
import dev.linnet.internal.dialect.SqlDialect;
import dev.linnet.internal.model.Converter;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** The mapped classes of a database, as seen from one context, whose connection resolves them. */
public interface Entities {
  /**
   * Returns the table of a class.
   *
   * @throws MappingException if it is not mapped, or mapped wrongly
   */
  EntityType of(Class<?> type);

  boolean isMapped(Class<?> type);

  @Nullable Converter converter(Class<?> type);

  /** Returns the routine that a method is mapped to, or null. */
  @Nullable StoredRoutine routine(Method method);

  SqlDialect dialect();
}
