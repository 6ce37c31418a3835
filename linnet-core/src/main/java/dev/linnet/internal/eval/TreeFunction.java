package dev.linnet.internal.eval;

import dev.linnet.expression.Constant;
import dev.linnet.expression.Expression;
import dev.linnet.expression.Lambda;
import dev.linnet.expression.Parameter;
import dev.linnet.internal.reflect.Classes;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Stands behind a functional interface and answers calls by interpreting a lambda's tree. */
final class TreeFunction implements InvocationHandler {
  private final Lambda lambda;
  private final List<Parameter> free;
  private final @Nullable Object[] captured;
  private final Eval body;

  TreeFunction(Lambda lambda, List<Parameter> free, @Nullable Object[] captured, Eval body) {
    this.lambda = lambda;
    this.free = free;
    this.captured = captured;
    this.body = body;
  }

  Object proxy() {
    Class<?> type = lambda.type();
    ClassLoader loader =
        Classes.isJdk(type) ? Quoted.class.getClassLoader() : type.getClassLoader();
    return Proxy.newProxyInstance(loader, new Class<?>[] {type}, this);
  }

  /** Returns the lambda with the values that it captured in place of their parameters. */
  Lambda tree() {
    return free.isEmpty() ? lambda : (Lambda) close(lambda);
  }

  private Expression close(Expression e) {
    if (e instanceof Parameter p && free.contains(p))
      return new Constant(captured[free.indexOf(p)], p.type());
    return e instanceof Lambda l && l.isCompiled() ? e : e.map(this::close);
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] given)
      throws Throwable {
    Object[] arguments = given == null ? new Object[0] : given;
    if (method.isDefault()) return InvocationHandler.invokeDefault(proxy, method, arguments);
    if (method.getDeclaringClass() == Object.class) {
      return switch (method.getName()) {
        case "equals" -> proxy == arguments[0];
        case "hashCode" -> System.identityHashCode(proxy);
        default -> lambda.toString();
      };
    }
    @Nullable Object[] inputs = Arrays.copyOf(captured, captured.length + arguments.length);
    System.arraycopy(arguments, 0, inputs, captured.length, arguments.length);
    Object result = body.run(inputs);
    Class<?> type = method.getReturnType();
    if (type == boolean.class) return Operators.isTrue(result);
    return type == void.class ? null : Operators.convert(result, type);
  }
}
