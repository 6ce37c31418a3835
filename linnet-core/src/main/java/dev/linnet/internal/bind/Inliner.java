package dev.linnet.internal.bind;

import dev.linnet.TranslationException;
import dev.linnet.expression.Call;
import dev.linnet.expression.Change;
import dev.linnet.expression.Convert;
import dev.linnet.expression.Expression;
import dev.linnet.expression.Lambda;
import dev.linnet.expression.New;
import dev.linnet.expression.Parameter;
import dev.linnet.internal.bind.shape.Shape;
import dev.linnet.internal.bind.shape.Shapes;
import dev.linnet.internal.bind.value.Comparing;
import dev.linnet.internal.bytecode.Body;
import dev.linnet.internal.bytecode.Lambdas;
import dev.linnet.internal.eval.Interpreter;
import dev.linnet.internal.reflect.Classes;
import dev.linnet.internal.sql.Logic;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Puts the bodies of lambdas and of users' methods in place of calls to them. */
public final class Inliner {
  private record Active(Method method, @Nullable Shape receiver) {}

  private final Binder b;
  private final Deque<Active> active = new ArrayDeque<>();

  public Inliner(Binder b) {
    this.b = b;
  }

  /**
   * Gives a decompiled lambda parameters for what it captures, so that those values are bound where
   * it is made.
   */
  static Lambda capture(Lambda lambda, Consumer<Expression> captured) {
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

  Shape apply(Shape function, List<Shape> arguments) {
    if (function instanceof Shape.Java java
        && java.node() instanceof Call call
        && call.method().getName().equals("identity")) return arguments.get(0);
    Shape closure =
        function.isLocal() && !isClosure(function) && b.trace.classOf(function) != null
            ? b.open(function)
            : function;
    if (!isClosure(closure))
      throw b.refuse("a function that is null or is chosen by the row", "Pass a lambda");
    var java = (Shape.Java) closure;
    var lambda = (Lambda) java.node();
    var parameters = new HashMap<Parameter, Shape>();
    List<? extends Expression> captured = Interpreter.operands(lambda);
    for (int i = 0; i < captured.size(); i++)
      parameters.put((Parameter) captured.get(i), java.operands().get(i));
    for (int i = 0; i < arguments.size(); i++)
      parameters.put(lambda.parameters().get(i), arguments.get(i));
    return b.bind(lambda.body(), parameters, null);
  }

  public static boolean isClosure(Shape shape) {
    return shape instanceof Shape.Java java && java.node() instanceof Lambda;
  }

  /** Inlines a call to this very method, or leaves it to Java with the reason. */
  public Shape inline(Call call, Method method, List<Shape> operands) {
    Shape receiver = call.target() == null ? null : operands.get(0);
    Body body;
    try {
      body = Body.of(method);
      check(method, body, receiver);
    } catch (TranslationException e) {
      TranslationException refusal = b.calledHere(e);
      return b.java(call, operands, () -> refusal);
    }
    active.push(new Active(method, receiver));
    try {
      Shape result = b.bind(outcome(body), scope(body, operands), body);
      // A method that returns boolean is a test, and so is false where it unboxes null.
      if (method.getReturnType() == boolean.class && result instanceof Shape.Value v)
        result = new Shape.Value(Logic.isTrue(v.sql()));
      Shape.Java client = body.reuses() ? firstClientCall(result, operands) : null;
      // Run piece by piece, a value that the method computes once would be computed twice.
      return client == null ? result : b.java(call, operands, client.refusal());
    } finally {
      active.pop();
    }
  }

  public static Map<Parameter, Shape> scope(Body body, List<Shape> operands) {
    var parameters = new HashMap<Parameter, Shape>();
    for (int i = 0; i < operands.size(); i++)
      parameters.put(body.parameters().get(i), operands.get(i));
    return parameters;
  }

  /** A void lambda yields its parameter as it has changed it. */
  private static Expression outcome(Body body) {
    if (body.result() != null) return body.result();
    Parameter last = body.parameters().get(body.parameters().size() - 1);
    return body.effects().getOrDefault(last, last);
  }

  private void check(Method method, Body body, @Nullable Shape receiver) {
    boolean lambda = Lambdas.isBody(method);
    String name = lambda ? "a lambda" : Classes.describe(method);
    // A fluent setter may change a new object, since what it returns is that object as changed.
    boolean fluent =
        receiver instanceof Shape.Java java
            && (java.node() instanceof New || java.node() instanceof Change);
    for (var effect : body.effects().entrySet()) {
      boolean returned =
          effect.getValue() == outcome(body)
              && (body.result() == null
                  ? lambda
                  : fluent && effect.getKey() == body.parameters().get(0));
      if (!returned)
        throw body.place(effect.getValue()).refuse("a side effect in " + name, Binder.WAY_OUT);
    }
    if (body.result() == null && !lambda)
      throw body.start().refuse(name + ", which returns nothing", Binder.WAY_OUT);
    // Going down a captured structure ends; going down rows need not.
    boolean again =
        active.stream()
            .anyMatch(
                a ->
                    a.method().equals(method)
                        && (receiver == null || !receiver.isLocal() || a.receiver() == receiver));
    if (again && !lambda) throw body.start().refuse("the recursion in " + name, Binder.WAY_OUT);
  }

  private static Shape.@Nullable Java firstClientCall(Shape result, List<Shape> given) {
    var found = new Shape.Java[1];
    Shapes.any(
        result,
        part -> {
          boolean client =
              part instanceof Shape.Java java
                  && !java.local()
                  && java.node() instanceof Call call
                  && !Comparing.isCompare(call.method())
                  && given.stream()
                      .noneMatch(operand -> Shapes.any(operand, other -> other == part));
          if (client) found[0] = (Shape.Java) part;
          return client;
        });
    return found[0];
  }
}
