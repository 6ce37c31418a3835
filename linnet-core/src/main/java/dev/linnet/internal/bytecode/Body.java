package dev.linnet.internal.bytecode;

import dev.linnet.TranslationException;
import dev.linnet.expression.Expression;
import dev.linnet.expression.Parameter;
import dev.linnet.internal.reflect.Place;
import java.lang.reflect.Executable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A decompiled method.
 *
 * @param parameters the receiver, if there is one, then the declared parameters
 * @param result what it returns; null if it is void
 * @param effects each parameter that it changes, as a chain of changes to that parameter
 * @param lines the source line of each node, by identity
 * @param superCalls the calls that are not virtual, by identity
 * @param reuses whether the result of a call or a new object is used twice, so that running the
 *     tree in Java would not be the same as running the method
 */
public record Body(
    List<Parameter> parameters,
    @Nullable Expression result,
    Map<Parameter, Expression> effects,
    Place start,
    Map<Expression, Integer> lines,
    Set<Expression> superCalls,
    boolean reuses) {

  // Tied to the declaring class, so a body goes when its class loader does.
  private static final ClassValue<Map<Executable, Body>> CACHE =
      new ClassValue<>() {
        @Override
        protected Map<Executable, Body> computeValue(Class<?> type) {
          return new ConcurrentHashMap<>();
        }
      };

  /**
   * Decompiles a method or a constructor.
   *
   * @throws TranslationException if its code is not an expression
   */
  public static Body of(Executable method) {
    Map<Executable, Body> known = CACHE.get(method.getDeclaringClass());
    Body body = known.get(method);
    if (body == null) {
      body = new Decompiler(Code.of(method)).run();
      known.put(method, body);
    }
    return body;
  }

  public Place place(Expression node) {
    return new Place(start.file(), lines.getOrDefault(node, start.line()));
  }
}
