package dev.linnet.spring;

import dev.linnet.Database;

/**
 * A bean that sets further options of the application's {@link Database}: converters, functions,
 * replicas and the like.
 */
@FunctionalInterface
public interface DatabaseCustomizer {
  /** Takes the builder, which has the properties' options already. */
  void customize(Database.Builder builder);
}
