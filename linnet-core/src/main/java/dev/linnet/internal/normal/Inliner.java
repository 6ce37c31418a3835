package dev.linnet.internal.normal;

import dev.linnet.TranslationException;
import dev.linnet.expression.Call;
import dev.linnet.expression.Convert;
import dev.linnet.expression.Expression;
import dev.linnet.expression.New;
import dev.linnet.expression.Parameter;
import dev.linnet.internal.bytecode.Body;
import dev.linnet.internal.bytecode.Lambdas;
import dev.linnet.internal.eval.Interpreter;
import dev.linnet.internal.reflect.Classes;
import dev.linnet.internal.reflect.Place;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts the bodies of lambdas and of users' methods in place of calls to them. */
final class Inliner {
  private Inliner() {}

  static Term apply(Env env, Term function, List<Term> given) {
    List<Term> arguments = given.stream().map(env::take).toList();
    if (isIdentity(function)) return arguments.get(0);
    Term opened =
        function.isLocal()
                && !(function instanceof Term.Closure)
                && env.trace().classOf(function) != null
            ? env.open(function)
            : function;
    if (!(opened instanceof Term.Closure closure))
      throw env.site().refuse("a function that is null or is chosen by the row", "Pass a lambda");
    Activation activation = env.activation;
    boolean outermost = activation.depth == 0;

    // Its rows are read apart from the outer row, which alone may make the call.
    if (outermost
        && activation.outer != null
        && activation.outer.hasEffects()
        && Terms.any(closure, Terms::isImpure)) activation.outer.heap.tangled = true;
    var parameters = new HashMap<Parameter, Term>();
    List<? extends Expression> captured = Interpreter.operands(closure.node());
    for (int i = 0; i < captured.size(); i++)
      parameters.put((Parameter) captured.get(i), closure.operands().get(i));
    for (int i = 0; i < arguments.size(); i++)
      parameters.put(closure.node().parameters().get(i), arguments.get(i));
    Term result = env.term(closure.node().body(), parameters);

    return outermost && !env.isResult() ? Branches.computed(env, result) : result;
  }

  private static boolean isIdentity(Term function) {
    Call call = Terms.call(function);
    return call != null
        && call.method().getName().equals("identity")
        && call.method().getDeclaringClass().getPackageName().equals("java.util.function");
  }

  /** Returns the method or the constructor that a closure calls, or null. */
  static @Nullable Executable codeOf(Term function) {
    if (!(function instanceof Term.Closure closure)) return null;
    Expression body =
        closure.node().body() instanceof Convert c ? c.operand() : closure.node().body();
    return body instanceof Call call
        ? call.method()
        : body instanceof New made ? made.constructor() : null;
  }

  /** Returns the line of a lambda's result, or null. */
  static @Nullable Place placeOf(Term function) {
    Executable code = codeOf(function);
    if (code == null || !Lambdas.isBody(code)) return null;
    try {
      Body body = Body.of(code);
      return body.result() == null ? body.start() : body.place(body.result());
    } catch (TranslationException e) {
      return new Place(e.file(), e.line());
    }
  }

  static Term inline(Env env, Call call, Method method, List<Term> operands) {
    Activation activation = env.activation;
    Activation.Mark mark = activation.mark();
    boolean outermost = activation.depth == 0 && activation.purpose != Purpose.FIELD;
    TranslationException refusal;
    try {
      Term result = run(env, method, operands);
      if (!outermost || !activation.isTangled())
        return result == null ? Term.Fixed.NULL : returned(env, result, method.getReturnType());
      refusal =
          env.site()
              .refuse(
                  "a lambda that changes an object and then uses it, in a way that only Java can follow",
                  Site.WAY_OUT);
    } catch (Irregular e) {
      refusal = e.refusal;
    }
    activation.undoTo(mark);
    TranslationException reason = refusal;
    // A lambda runs for each row, even if it is given nothing of the row.
    if (outermost && Lambdas.isBody(method) && env.isResult() && Terms.areLocal(operands))
      return new Term.Client(call, List.copyOf(operands), () -> reason, true, true);
    return env.code(call, operands, () -> reason);
  }

  /** Inlines a call whose result is not used, and returns whether that is all there is to it. */
  static boolean runs(Env env, Method method, List<Term> operands) {
    try {
      return !(run(env, method, operands) instanceof Term.Code code)
          || operands.stream().anyMatch(operand -> operand == code);
    } catch (Irregular e) {
      return false;
    }
  }

  private static @Nullable Term run(Env env, Method method, List<Term> operands) {
    boolean lambda = Lambdas.isBody(method);
    Term receiver = Modifier.isStatic(method.getModifiers()) ? null : operands.get(0);
    Body body;
    try {
      body = Body.of(method);
    } catch (TranslationException e) {
      throw new Irregular(lambda ? e : env.site().calledHere(e));
    }
    Env inside = env.at(lambda ? env.site().at(body.start()) : env.site().inside(body.start()));
    if (!lambda && env.budget.recurs(method, receiver))
      throw new Irregular(inside, "the recursion in " + Classes.describe(method));
    env.budget.push(method, receiver);
    env.activation.depth++;
    try {
      return Walk.run(inside, body, operands);
    } finally {
      env.activation.depth--;
      env.budget.pop();
    }
  }

  /** A method that returns boolean is a test, and so is false where it unboxes null. */
  private static Term returned(Env env, Term result, Class<?> type) {
    boolean value =
        type == boolean.class
            && !result.isLocal()
            && !(result instanceof Term.Code)
            && result.parts().isEmpty();
    return value ? env.rows().test(env, result) : Casts.widen(env, result, type);
  }
}
