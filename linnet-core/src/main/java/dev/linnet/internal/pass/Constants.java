package dev.linnet.internal.pass;

import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Type;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lets a pass compute a parameter from others, for each execution. */
public interface Constants {
  /**
   * Returns the new parameter. Returns null, for the executions that share this plan, if the step
   * gives null or a value that the database cannot hold.
   */
  @Nullable Expr derive(
      Type type, List<Expr> inputs, Function<List<Object>, @Nullable Object> step);
}
