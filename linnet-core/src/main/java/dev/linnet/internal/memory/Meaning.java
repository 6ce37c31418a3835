package dev.linnet.internal.memory;

import dev.linnet.TranslationException;
import dev.linnet.expression.Call;
import dev.linnet.expression.Expression;
import dev.linnet.expression.Lambda;
import dev.linnet.expression.New;
import dev.linnet.expression.Parameter;
import dev.linnet.internal.bytecode.Body;
import dev.linnet.internal.bytecode.ClassFiles;
import dev.linnet.internal.bytecode.LambdaClass;
import dev.linnet.internal.bytecode.Lambdas;
import dev.linnet.internal.eval.Eval;
import dev.linnet.internal.eval.Interpreter;
import dev.linnet.internal.eval.Operators;
import dev.linnet.internal.reflect.Classes;
import dev.linnet.internal.reflect.Place;
import java.io.Serializable;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a lambda in memory with the meaning that it has in a query: {@code ==} compares values, and
 * null does not throw. Code that cannot be read is called as it is.
 */
final class Meaning {
  private static final ClassFiles.Cache<Eval> PROGRAMS = new ClassFiles.Cache<>();

  private Meaning() {}

  /** Calls a function object, or yields null if it is none whose code is known. */
  static @Nullable Function<@Nullable Object[], @Nullable Object> of(
      Object function, SetProvider rules) {
    Lambda tree = Interpreter.treeOf(function);
    if (tree != null) {
      if (tree.isCompiled()) return of(tree.function(), rules);
      return Interpreter.body(tree, (e, operands) -> Rules.node(e, operands, in -> rules))::run;
    }
    if (!LambdaClass.isLambda(function.getClass()) || !(function instanceof Serializable))
      return null;
    LambdaClass form = LambdaClass.of(function);
    if (Lambdas.isBody(form.code()) && !isReadable(form.code())) return null;
    return arguments -> {
      @Nullable Object[] operands = new Object[form.captures() + arguments.length];
      for (int i = 0; i < form.captures(); i++) operands[i] = form.captured(function, i);
      System.arraycopy(arguments, 0, operands, form.captures(), arguments.length);
      return call(form.code(), operands, rules);
    };
  }

  /** Calls a method as the JVM would, or a constructor. */
  static @Nullable Object call(Executable callee, @Nullable Object[] operands, SetProvider rules) {
    Executable target = callee;
    if (callee instanceof Method method && !Modifier.isStatic(method.getModifiers())) {
      if (operands[0] == null)
        return Operators.isEquals(method)
            ? (Object) (operands[1] == null)
            : method.getReturnType() == boolean.class ? false : null;
      var function = Modifier.isAbstract(method.getModifiers()) ? of(operands[0], rules) : null;
      if (function != null) return function.apply(Arrays.copyOfRange(operands, 1, operands.length));
      if (Place.isUsers(method.getDeclaringClass())
          && operands[0].getClass() != method.getDeclaringClass()
          && !operands[0].getClass().isHidden())
        target = Classes.dispatch(operands[0].getClass(), method);
    }
    @Nullable Object[] in = new Object[operands.length + 1];
    in[0] = rules;
    System.arraycopy(operands, 0, in, 1, operands.length);
    return PROGRAMS.get(target, Meaning::compile).run(in);
  }

  private static boolean isReadable(Executable code) {
    try {
      return code instanceof Method method
          && Place.isUsers(code.getDeclaringClass())
          && !Operators.isEquals(method)
          && !Modifier.isSynchronized(code.getModifiers())
          && Body.of(code).superCalls().isEmpty();
    } catch (TranslationException e) {
      return false;
    }
  }

  /** Returns code whose first input is the provider, and whose others are the operands. */
  private static Eval compile(Executable code) {
    if (isReadable(code)) return new Program(Body.of(code)).compile();
    List<Expression> parameters =
        Lambdas.inputs(code).stream()
            .<Expression>map(type -> new Parameter("value", type))
            .toList();
    List<Eval> operands =
        IntStream.rangeClosed(1, parameters.size()).<Eval>mapToObj(i -> in -> in[i]).toList();
    if (!(code instanceof Method method))
      return Interpreter.node(new New((Constructor<?>) code, parameters), operands);
    int first = parameters.size() - method.getParameterCount();
    return Rules.library(
        new Call(
            first == 0 ? null : parameters.get(0),
            method,
            parameters.subList(first, parameters.size())),
        operands,
        Program.RULES);
  }
}
