package dev.linnet.internal.check;

import dev.linnet.TranslationException;
import dev.linnet.expression.Call;
import dev.linnet.internal.bind.Bound;
import dev.linnet.internal.catalog.Catalog;
import dev.linnet.internal.catalog.Entities;
import dev.linnet.internal.catalog.EntityType;
import dev.linnet.internal.catalog.StoredRoutine;
import dev.linnet.internal.dialect.SqlDialect;
import dev.linnet.internal.function.Functions;
import dev.linnet.internal.model.Converter;
import dev.linnet.internal.model.RoutineModel;
import dev.linnet.internal.normal.Guesses;
import dev.linnet.internal.normal.Trace;
import dev.linnet.internal.normal.Values;
import java.lang.reflect.Method;
import java.sql.SQLException;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Binds queries as the runtime does, against the mapping alone.
 *
 * @param functions names of methods that the program may give SQL of its own
 */
record Judge(Catalog catalog, SqlDialect dialect, Set<String> functions) implements Entities {
  /**
   * Returns why a query is refused, or null if it is not. It is bound with each boolean true, and
   * again with each false.
   *
   * @throws Guesses.Undecided if the answer depends on values, or on what the program registers or
   *     cannot be loaded
   */
  @Nullable TranslationException refusal(Function<Samples, Call> query) {
    TranslationException one = refusal(query, new Samples(true));
    TranslationException other = refusal(query, new Samples(false));
    if ((one == null) != (other == null)) throw new Guesses.Undecided();
    if (one != null
        && functions.stream()
            .anyMatch(name -> String.valueOf(one.getMessage()).contains("." + name + "(")))
      throw new Guesses.Undecided();
    return one;
  }

  private @Nullable TranslationException refusal(Function<Samples, Call> query, Samples samples) {
    try {
      var values = new Values();
      values.add(query.apply(samples));
      Bound unused =
          Bound.of(this, new Functions(Map.of()), new Trace(values, samples), AnyTable.class);
      return null;
    } catch (TranslationException e) {
      return e;
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      throw new Guesses.Undecided();
    }
  }

  @Override
  public EntityType of(Class<?> type) {
    try {
      EntityType known = catalog.known(type);
      return known != null ? known : catalog.resolve(type, dialect, null);
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public @Nullable StoredRoutine routine(Method method) {
    try {
      RoutineModel model = catalog.routine(method);
      return model == null ? null : catalog.resolve(model, dialect, null);
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public boolean isMapped(Class<?> type) {
    return catalog.isMapped(type);
  }

  @Override
  public @Nullable Converter converter(Class<?> type) {
    return null;
  }
}
