package dev.linnet.internal.catalog;

import dev.linnet.MappingException;
import dev.linnet.internal.dialect.SqlDialect;
import dev.linnet.internal.model.Checks;
import dev.linnet.internal.model.Mappings;
import dev.linnet.internal.model.TableModel;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Resolves each mapped class once, against a live catalog or, without a connection, as it is
 * written.
 */
public final class Catalog {
  private final Mappings mappings;
  private final Map<Class<?>, EntityType> types = new ConcurrentHashMap<>();
  private final AtomicInteger ids = new AtomicInteger();

  public Catalog(Mappings mappings) {
    this.mappings = mappings;
  }

  public @Nullable EntityType known(Class<?> type) {
    return types.get(type);
  }

  public void clear() {
    types.clear();
  }

  public boolean isMapped(Class<?> type) {
    return types.containsKey(type) || mappings.find(type, new ArrayList<>()) != null;
  }

  /**
   * Resolves a class. Two threads may both do the work, and neither waits for the other's
   * connection.
   */
  public EntityType resolve(Class<?> type, SqlDialect dialect, @Nullable Connection connection)
      throws SQLException {
    var faults = new ArrayList<String>();
    TableModel model = mappings.find(type, faults);
    if (model == null)
      throw new MappingException(
          type.getName() + " is not mapped: " + mappings.wayToMap() + ".", null);
    Checks.check(model, mappings, faults);
    var resolver = new Resolver(model, dialect.schemas(), faults);
    if (connection == null) resolver.asWritten();
    else resolver.against(connection);
    if (!faults.isEmpty()) {
      throw new MappingException(
          "The mapping of "
              + type.getName()
              + " is wrong:\n- "
              + String.join(".\n- ", faults)
              + ".",
          null);
    }
    return types.computeIfAbsent(
        type,
        t ->
            new EntityType(
                ids.getAndIncrement(),
                model,
                resolver.table(),
                resolver.home(),
                resolver.columns()));
  }
}
