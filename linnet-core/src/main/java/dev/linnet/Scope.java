package dev.linnet;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Binds a context to the current thread for a block, so that code deep inside can find it. */
public final class Scope<C extends DataContext> {
  private final Database database;
  private final Object key;
  private final Function<Database, C> factory;

  Scope(Database database, Object key, Function<Database, C> factory) {
    this.database = database;
    this.key = key;
    this.factory = factory;
  }

  /**
   * Runs a block with a new context, which is closed when the block ends, however it ends. Inside
   * another block with the same key, it shares that block's context.
   */
  @SuppressWarnings("unchecked")
  public <R extends @Nullable Object> R call(Function<? super C, R> block) {
    ThreadLocal<Map<Object, Object>> scopes = database.engine.scopes;
    Map<Object, Object> outer = scopes.get();
    if (outer != null && outer.containsKey(key)) return block.apply((C) outer.get(key));
    try (C context = factory.apply(database)) {
      var inner = new HashMap<>(outer == null ? Map.<Object, Object>of() : outer);
      inner.put(key, context);
      scopes.set(inner);
      return block.apply(context);
    } finally {
      if (outer == null) scopes.remove();
      else scopes.set(outer);
    }
  }

  /** As {@link #call}, for a block without a result. */
  public void run(Consumer<? super C> block) {
    call(
        context -> {
          block.accept(context);
          return true;
        });
  }

  /** Returns the context of the block that this thread is in. */
  @SuppressWarnings("unchecked")
  public C current() {
    Map<Object, Object> bound = database.engine.scopes.get();
    Object context = bound == null ? null : bound.get(key);
    if (context == null)
      throw new LinnetException(
          "This thread is in no block of this scope. Call this from inside run or call.");
    return (C) context;
  }
}
