package dev.linnet.internal.bytecode;

import dev.linnet.expression.Call;
import dev.linnet.expression.Constant;
import dev.linnet.expression.Convert;
import dev.linnet.expression.Expression;
import dev.linnet.expression.Lambda;
import dev.linnet.expression.New;
import dev.linnet.expression.Parameter;
import dev.linnet.internal.eval.Interpreter;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Builds the trees of lambdas: first as a call to the compiled code, then with that code in place.
 */
public final class Lambdas {
  private Lambdas() {}

  /** Returns the tree of a function object, as a provider or a reader wants to see it. */
  public static Lambda read(Class<?> type, Object function) {
    Lambda tree = Interpreter.treeOf(function);
    if (tree != null) return tree;
    LambdaClass form = LambdaClass.of(function);

    var captured = new ArrayList<Expression>();
    for (Class<?> declared : form.capturedTypes())
      captured.add(new Constant(form.captured(function, captured.size()), declared));
    return (Lambda) expand(form.call(type, captured), Map.of(), new IdentityHashMap<>());
  }

  /** Returns whether a method is the body of a lambda. */
  public static boolean isBody(Executable method) {
    return method.isSynthetic() && method.getName().startsWith("lambda$");
  }

  /** Returns the types of the receiver, if any, and the parameters. */
  public static List<Class<?>> inputs(Executable code) {
    var types = new ArrayList<Class<?>>();
    if (code instanceof Method && !Modifier.isStatic(code.getModifiers()))
      types.add(code.getDeclaringClass());
    types.addAll(List.of(code.getParameterTypes()));
    return types;
  }

  /**
   * Builds {@code (a, b) -> code(captured..., a, b)}, the form that all lambdas and method
   * references share.
   */
  public static Lambda call(
      Class<?> type, Executable code, List<Expression> captured, MethodType signature) {
    List<Class<?>> inputs = inputs(code);
    var parameters = new ArrayList<Parameter>();
    var arguments = new ArrayList<>(captured);
    for (Class<?> declared : signature.parameterList()) {
      var parameter =
          new Parameter(String.valueOf((char) ('a' + (23 + parameters.size()) % 26)), declared);
      parameters.add(parameter);
      arguments.add(adapt(parameter, inputs.get(arguments.size())));
    }
    Expression body;
    if (code instanceof Method m) {
      body =
          Modifier.isStatic(m.getModifiers())
              ? new Call(null, m, arguments)
              : new Call(arguments.get(0), m, arguments.subList(1, arguments.size()));
    } else {
      body = new New((Constructor<?>) code, arguments);
    }
    return new Lambda(type, parameters, adapt(body, signature.returnType()));
  }

  /**
   * Gives a decompiled lambda parameters for what it captures, so that those values are bound where
   * it is made.
   */
  public static Lambda capture(Lambda lambda, Consumer<Expression> captured) {
    Expression call = lambda.body() instanceof Convert c ? c.operand() : lambda.body();
    int[] left = {call.children().size() - lambda.parameters().size()};
    var origins = new HashMap<Parameter, Expression>();
    Expression open =
        call.map(
            argument -> {
              if (left[0]-- <= 0) return argument;
              var parameter = new Parameter("captured", argument.type());
              origins.put(parameter, argument);
              return parameter;
            });
    var result =
        new Lambda(
            lambda.type(),
            lambda.parameters(),
            call == lambda.body() ? open : new Convert(open, lambda.body().type()));
    Interpreter.operands(result).forEach(parameter -> captured.accept(origins.get(parameter)));
    return result;
  }

  private static Expression adapt(Expression e, Class<?> type) {
    return type.isPrimitive() && type != void.class && e.type() != type ? new Convert(e, type) : e;
  }

  /** Replaces each call to a lambda's body by that body. */
  private static Expression expand(
      Expression e, Map<Parameter, Expression> scope, Map<Expression, Expression> done) {
    if (e instanceof Parameter p) return scope.getOrDefault(p, p);
    Expression result = done.get(e);
    if (result != null) return result;
    if (e instanceof Lambda l && l.body() instanceof Call call && isBody(call.method())) {
      Body body = Body.of(call.method());
      int captures = body.parameters().size() - l.parameters().size();
      var inner = new HashMap<Parameter, Expression>();
      for (int i = 0; i < captures; i++)
        inner.put(body.parameters().get(i), expand(call.children().get(i), scope, done));
      List<Parameter> own = body.parameters().subList(captures, body.parameters().size());
      result =
          new Lambda(l.type(), own, expand(outcome(body, own), inner, new IdentityHashMap<>()));
    } else {
      result = e.map(child -> expand(child, scope, done));
    }
    done.put(e, result);
    return result;
  }

  /** Returns a body's result, or for a void lambda the changes to its parameter. */
  private static Expression outcome(Body body, List<Parameter> own) {
    for (Statement statement : body.statements()) {
      if (statement.kind() == Statement.Kind.THROW)
        throw body.place(statement.value()).refuse("a throw", Code.WAY_OUT);
    }
    if (body.hides()) throw body.start().refuse("a lambda with a side effect", Code.WAY_OUT);
    if (body.result() != null && body.effects().isEmpty()) return body.result();
    if (body.result() == null && own.size() == 1 && own.containsAll(body.effects().keySet())) {
      return body.effects().getOrDefault(own.get(0), own.get(0));
    }
    throw body.start().refuse("a lambda with a side effect", Code.WAY_OUT);
  }
}
