package dev.linnet.internal.query;

import dev.linnet.Condition;
import dev.linnet.expression.Binary;
import dev.linnet.expression.Call;
import dev.linnet.expression.Constant;
import dev.linnet.expression.Expression;
import dev.linnet.expression.Lambda;
import dev.linnet.expression.Parameter;
import dev.linnet.expression.Unary;
import dev.linnet.internal.eval.Chains;
import dev.linnet.internal.eval.Quoted;
import dev.linnet.internal.reflect.Classes;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Conditions joined by and, or or not. A long run of one kind is flattened, so nothing recurses
 * along it.
 */
@SuppressWarnings("serial")
public final class Junction<T extends @Nullable Object> implements Condition<T>, Quoted {
  /** How the parts are joined. */
  public enum Kind {
    ALL,
    ANY,
    NOT
  }

  private static final Method TEST =
      Objects.requireNonNull(
          Classes.method(
              Predicate.class, "test", MethodType.methodType(boolean.class, Object.class)));

  private final Kind kind;
  private final List<? extends Condition<?>> parts;
  private volatile @Nullable List<Condition<Object>> flat;
  private volatile @Nullable Lambda tree;

  public Junction(Kind kind, List<? extends Condition<?>> parts) {
    this.kind = kind;
    this.parts = parts;
  }

  @Override
  public boolean test(T value) {
    for (Condition<Object> part : flat()) {
      if (part.test(value) == (kind != Kind.ALL)) return kind == Kind.ANY;
    }
    return kind != Kind.ANY;
  }

  @Override
  public Lambda tree() {
    Lambda known = tree;
    if (known == null) {
      var value = new Parameter("value", Object.class);
      List<Expression> tests =
          flat().stream()
              .<Expression>map(
                  part -> new Call(Lambda.of(Condition.class, part), TEST, List.of(value)))
              .toList();
      known =
          new Lambda(
              Condition.class,
              List.of(value),
              kind == Kind.NOT ? new Unary(Unary.Operator.NOT, tests.get(0)) : balanced(tests));
      tree = known;
    }
    return known;
  }

  private Expression balanced(List<Expression> tests) {
    if (tests.isEmpty()) return Constant.of(kind == Kind.ALL);
    return Chains.balanced(
        kind == Kind.ALL ? Binary.Operator.AND_ALSO : Binary.Operator.OR_ELSE, tests);
  }

  @SuppressWarnings("unchecked")
  private List<Condition<Object>> flat() {
    List<Condition<Object>> known = flat;
    if (known == null) {
      known = new ArrayList<>();
      var todo = new ArrayDeque<Condition<?>>(parts);
      while (!todo.isEmpty()) {
        Condition<?> part = todo.pop();
        if (part instanceof Junction<?> same && same.kind == kind && kind != Kind.NOT) {
          for (int i = same.parts.size() - 1; i >= 0; i--) todo.push(same.parts.get(i));
        } else {
          known.add((Condition<Object>) part);
        }
      }
      flat = known;
    }
    return known;
  }
}
