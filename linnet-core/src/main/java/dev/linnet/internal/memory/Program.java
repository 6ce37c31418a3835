package dev.linnet.internal.memory;

import dev.linnet.expression.Binary;
import dev.linnet.expression.Expression;
import dev.linnet.expression.Lambda;
import dev.linnet.expression.Parameter;
import dev.linnet.internal.bytecode.Body;
import dev.linnet.internal.bytecode.Lambdas;
import dev.linnet.internal.bytecode.Statement;
import dev.linnet.internal.eval.Chains;
import dev.linnet.internal.eval.Eval;
import dev.linnet.internal.eval.Operators;
import dev.linnet.internal.reflect.Handles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Compiles one method for {@link Meaning}. Its inputs are the provider, the operands, and a cell
 * for each node, which runs once.
 */
final class Program {
  static final Function<@Nullable Object[], SetProvider> RULES =
      in -> (SetProvider) Objects.requireNonNull(in[0]);

  // Stands for null in a cell, where null means that the node has not run.
  private static final Object NULL = new Object();

  private final Body body;
  private final Map<Expression, Eval> done = new IdentityHashMap<>();
  private int cells;

  Program(Body body) {
    this.body = body;
    this.cells = 1 + body.parameters().size();
  }

  Eval compile() {
    var steps = new ArrayList<Eval>();
    for (Statement statement : body.statements()) {
      Eval guard = statement.guard() == null ? in -> true : code(statement.guard());
      Eval value = code(statement.value());
      boolean thrown = statement.kind() == Statement.Kind.THROW;
      steps.add(
          in -> {
            if (!Operators.isTrue(guard.run(in))) return null;
            Object result = value.run(in);
            if (thrown && result instanceof Throwable e) throw Handles.unchecked(e);
            return result;
          });
    }
    Eval result = body.result() == null ? in -> null : code(body.result());
    int size = cells;
    return operands -> {
      @Nullable Object[] in = Arrays.copyOf(operands, size);
      for (Eval step : steps) step.run(in);
      return result.run(in);
    };
  }

  private Eval code(Expression e) {
    if (e instanceof Parameter) {
      int index = 1 + body.parameters().indexOf(e);
      // An object whose constructor has not been called yet stands for nothing.
      return in -> index == 0 ? null : in[index];
    }
    Eval known = done.get(e);
    if (known != null) return known;
    var operands = new ArrayList<Eval>();
    Expression node = e;
    if (e instanceof Lambda lambda)
      node = Lambdas.capture(lambda, captured -> operands.add(code(captured)));
    else
      (Chains.isChain(e) ? Chains.operands((Binary) e) : e.children())
          .forEach(child -> operands.add(code(child)));
    Eval code = Rules.node(node, operands, RULES);
    int cell = cells++;
    known =
        in -> {
          if (in[cell] == null) in[cell] = Objects.requireNonNullElse(code.run(in), NULL);
          return in[cell] == NULL ? null : in[cell];
        };
    done.put(e, known);
    return known;
  }
}
