package dev.linnet.internal.bytecode;

import dev.linnet.expression.Expression;
import dev.linnet.expression.Parameter;
import dev.linnet.internal.reflect.Place;
import java.lang.reflect.Executable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A decompiled method. A node that is met twice is one value, computed once.
 *
 * @param parameters the receiver, if there is one, then the declared parameters
 * @param statements what it does before it returns, in order
 * @param result what it returns; null if it is void
 * @param effects each parameter that it changes, as a chain of changes to that parameter
 * @param hides whether it does something that neither the result nor the effects show
 * @param lines the source line of each node, by identity
 * @param superCalls the calls that are not virtual, by identity
 */
public record Body(
    List<Parameter> parameters,
    List<Statement> statements,
    @Nullable Expression result,
    Map<Parameter, Expression> effects,
    boolean hides,
    Place start,
    Map<Expression, Integer> lines,
    Set<Expression> superCalls) {
  private static final ClassFiles.Cache<Body> CACHE = new ClassFiles.Cache<>();

  /**
   * Decompiles a method or a constructor.
   *
   * @throws TranslationException if its code has a loop or the like
   */
  public static Body of(Executable method) {
    return CACHE.get(method, unread -> new Decompiler(Code.of(unread)).run());
  }

  /** Returns where a node is, or else its first operand. */
  public Place place(Expression node) {
    Expression at = node;
    for (int i = 0; i < 3 && !lines.containsKey(at) && !at.children().isEmpty(); i++)
      at = at.children().get(0);
    return new Place(start.file(), lines.getOrDefault(at, start.line()));
  }
}
