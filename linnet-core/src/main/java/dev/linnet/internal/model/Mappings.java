package dev.linnet.internal.model;

import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A source of mappings. */
public interface Mappings {
  /**
   * Returns the mapping of a class or of its hierarchy, or null if it has none.
   *
   * @param faults takes what is wrong with it, each with its member and its mend
   */
  @Nullable TableModel find(Class<?> type, List<String> faults);

  @Nullable RoutineModel routine(Method method);

  /** Says how to map a class that has no mapping. */
  String wayToMap();
}
