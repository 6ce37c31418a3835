package dev.linnet.internal.session;

import dev.linnet.DatabaseException;
import dev.linnet.LinnetException;
import dev.linnet.internal.catalog.Catalog;
import dev.linnet.internal.dialect.Command;
import dev.linnet.internal.dialect.SqlDialect;
import dev.linnet.internal.jdbc.Connector;
import dev.linnet.internal.model.Annotations;
import dev.linnet.internal.plan.PlanCache;
import java.sql.SQLException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The state of one Database, shared by all its contexts. */
public final class Engine {
  final @Nullable Connector connector;
  final Options options;
  final PlanCache plans;
  final Catalog catalog = new Catalog(new Annotations());
  final AtomicInteger usualIsolation = new AtomicInteger(-1);
  private final Map<Object, Command> writes = new ConcurrentHashMap<>();
  volatile @Nullable SqlDialect dialect;
  private volatile boolean closed;

  public Engine(@Nullable Connector connector, Options options) {
    this.connector = connector;
    this.options = options;
    this.plans = new PlanCache(options.planCacheSize());
    this.dialect = options.dialect() == null ? null : SqlDialect.of(options.dialect());
  }

  Command write(Object shape, Supplier<Command> print) {
    Command command = writes.get(shape);
    if (command == null) {
      if (writes.size() >= options.planCacheSize()) writes.clear();
      command = print.get();
      writes.put(shape, command);
    }
    return command;
  }

  void checkOpen() {
    if (closed)
      throw new LinnetException(
          "The Database is closed. Keep one open for as long as the application runs.");
  }

  public void close() {
    closed = true;
    plans.clear();
    writes.clear();
    catalog.clear();
    try {
      if (connector != null) connector.close();
    } catch (SQLException e) {
      throw new DatabaseException(e, null);
    }
  }
}
