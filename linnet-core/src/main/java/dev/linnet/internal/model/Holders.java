package dev.linnet.internal.model;

import dev.linnet.DataContext;
import dev.linnet.Deferred;
import dev.linnet.EntityWriter;
import dev.linnet.Out;
import dev.linnet.internal.reflect.Handles;
import org.jspecify.annotations.Nullable;

/**
 * Reaches what the API keeps to itself: a context's writers, and the value in a {@link Deferred} or
 * an {@link Out}, without loading it.
 */
public final class Holders {
  /** The way in. */
  public interface Access {
    /** Returns the value, or {@link Unloaded#VALUE} if it has been given none. */
    @Nullable Object peek(Object holder);

    void put(Object holder, @Nullable Object value);

    @Nullable EntityWriter<?> writer(DataContext context, Class<?> type);
  }

  /** The one object, in the API's package, that can do this. */
  public static final Access ACCESS = access();

  private Holders() {}

  private static Access access() {
    try {
      return (Access)
          Handles.open(Class.forName("dev.linnet.EndAccess").getDeclaredConstructor())
              .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
