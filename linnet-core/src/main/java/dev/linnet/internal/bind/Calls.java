package dev.linnet.internal.bind;

import dev.linnet.Pair;
import dev.linnet.Query;
import dev.linnet.TranslationException;
import dev.linnet.expression.Call;
import dev.linnet.expression.Expression;
import dev.linnet.expression.New;
import dev.linnet.internal.bind.entity.Lookups;
import dev.linnet.internal.bind.entity.Members;
import dev.linnet.internal.bind.entity.RoutineCalls;
import dev.linnet.internal.bind.set.Sequences;
import dev.linnet.internal.bind.shape.Shape;
import dev.linnet.internal.bind.value.CallArguments;
import dev.linnet.internal.bind.value.Choices;
import dev.linnet.internal.bind.value.Comparing;
import dev.linnet.internal.bind.value.Converters;
import dev.linnet.internal.bind.value.Equality;
import dev.linnet.internal.bind.value.Hierarchies;
import dev.linnet.internal.bind.value.Optionals;
import dev.linnet.internal.bind.value.Scalars;
import dev.linnet.internal.bytecode.LambdaClass;
import dev.linnet.internal.bytecode.Lambdas;
import dev.linnet.internal.catalog.StoredRoutine;
import dev.linnet.internal.dialect.SqlDialect;
import dev.linnet.internal.eval.Interpreter;
import dev.linnet.internal.eval.Operators;
import dev.linnet.internal.eval.Quoted;
import dev.linnet.internal.function.Functions;
import dev.linnet.internal.reflect.Classes;
import dev.linnet.internal.reflect.Place;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Kind;
import dev.linnet.internal.sql.Scan;
import java.io.Serializable;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Decides what a call is, in this order: an operator on rows or on an Optional, a value that
 * depends on no row, a mapped member, a function, or a user's method.
 */
public final class Calls {
  private Calls() {}

  public static Shape bind(Binder b, Call call, List<Shape> operands, boolean isSuper) {
    Method method = call.method();
    if (Lambdas.isBody(method)) return b.inliner.inline(call, method, operands);
    if (isSuper) return superCall(b, call, operands);
    if (method.getDeclaringClass() == Lookups.class) return Lookups.members(b, call, operands);
    boolean local = operands.stream().allMatch(Shape::isLocal);
    StoredRoutine routine =
        local && method.getReturnType() != Query.class ? null : b.entities.routine(method);
    if (routine != null) return RoutineCalls.bind(b, call, routine, operands);
    if (!local && (Operators.isEquals(method) || comparesBytes(method)))
      return Equality.equalsCall(b, call, operands);
    if (call.target() == null)
      return local ? inJava(b, call, operands) : staticCall(b, call, operands);
    Shape receiver = operands.get(0);
    if (receiver.isLocal()
        && Query.class.isAssignableFrom(method.getDeclaringClass())
        && Sequences.isSql(b, receiver)) {
      return on(b, call, b.open(receiver), operands);
    }
    if (local) return inJava(b, call, operands);
    return Choices.through(
        b, receiver, method.getReturnType(), known -> on(b, call, known, operands));
  }

  static Shape construct(Binder b, New made, List<Shape> operands) {
    Functions.Translation function =
        Classes.isJdk(made.type()) ? b.functions.find(made.constructor()) : null;
    if (function == null)
      return b.java(made, operands, "a " + made.type().getSimpleName() + " as one SQL value");
    return translate(b, made, made.constructor(), function, operands);
  }

  /** Binds a call on a receiver that is not null. */
  private static Shape on(Binder b, Call call, Shape receiver, List<Shape> given) {
    if (receiver instanceof Shape.Converted value)
      return Choices.through(
          b, Converters.open(b, value), call.type(), known -> on(b, call, known, given));
    var operands = new ArrayList<>(given);
    operands.set(0, receiver);
    Shape special = Sequences.call(b, call, operands);
    if (special == null) special = Optionals.call(b, call, operands);
    if (special != null) return special;
    if (Inliner.isClosure(receiver) && Modifier.isAbstract(call.method().getModifiers()))
      return b.inliner.apply(receiver, operands.subList(1, operands.size()));
    Class<?> type =
        receiver.isLocal() && !Inliner.isClosure(receiver)
            ? Objects.requireNonNull(b.trace.classOf(receiver))
            : receiver.type();
    if (receiver.isLocal() && isFunction(type) && Modifier.isAbstract(call.method().getModifiers()))
      return captured(b, call, operands);
    if (receiver instanceof Shape.Entity entity) {
      return Hierarchies.dispatch(
          b,
          entity,
          call,
          (row, method) -> {
            Shape member = Members.mapped(b, row, method);
            return member != null
                ? member
                : resolved(
                    b,
                    call,
                    method,
                    Stream.concat(Stream.of(row), operands.stream().skip(1)).toList());
          });
    }
    if (Comparing.isCompare(call.method()) && Kind.of(type) != null)
      return inJava(b, call, operands);
    if (receiver instanceof Shape.Value value
        && call.method().getName().equals("toString")
        && operands.size() == 1
        && !isUsers(type, call)) {
      return b.sqlOrJava(call, operands, () -> Scalars.text(b, value));
    }
    if (receiver instanceof Shape.Value value && type.isEnum() && isUsers(type, call))
      return Choices.byConstant(b, call, value, operands);
    // The class of what Java computes is not known here, so neither is the method that would run.
    boolean opaque =
        receiver instanceof Shape.Java java
            && !java.local()
            && !Members.isBuilt(java)
            && !Inliner.isClosure(java);
    return opaque
        ? b.java(call, operands, ((Shape.Java) receiver).refusal())
        : resolved(b, call, Classes.dispatch(type, call.method()), operands);
  }

  private static Shape staticCall(Binder b, Call call, List<Shape> operands) {
    Shape special = Optionals.staticCall(b, call, operands);
    return special != null ? special : resolved(b, call, call.method(), operands);
  }

  private static Shape resolved(Binder b, Call call, Method method, List<Shape> operands) {
    Functions.Translation function = b.functions.find(method);
    if (function == null && !method.equals(call.method()))
      function = b.functions.find(call.method());
    if (function != null) return translate(b, call, method, function, operands);
    Class<?> owner = method.getDeclaringClass();
    boolean readable =
        (Place.isUsers(owner) || owner == Pair.class)
            && !Modifier.isAbstract(method.getModifiers())
            && !isGenerated(method);
    return readable ? b.inliner.inline(call, method, operands) : inJava(b, call, operands);
  }

  private static Shape superCall(Binder b, Call call, List<Shape> operands) {
    Shape result = b.inliner.inline(call, call.method(), operands);
    // Java could only call it virtually; the method around it is left to Java whole instead.
    if (result instanceof Shape.Java java && java.node() == call && java.local())
      throw java.refusal().get();
    return result;
  }

  /** Calls a captured function by its code, or in Java if that cannot be found. */
  private static Shape captured(Binder b, Call call, List<Shape> operands) {
    boolean readable =
        b.trace.test(
            operands.get(0),
            function -> function instanceof Serializable || Interpreter.treeOf(function) != null);
    if (readable) return b.inliner.apply(operands.get(0), operands.subList(1, operands.size()));
    TranslationException refusal =
        b.refuse(
            "a captured "
                + call.method().getDeclaringClass().getSimpleName()
                + ", whose code cannot be found",
            "Declare it as a Condition, a Selector or another serializable interface");
    return b.java(call, operands, () -> refusal);
  }

  private static Shape translate(
      Binder b,
      Expression node,
      Executable callee,
      Functions.Translation function,
      List<Shape> operands) {
    return b.sqlOrJava(
        node,
        operands,
        () -> {
          Expr sql = function.apply(new CallArguments(b, callee, operands));
          SqlDialect dialect = b.entities.dialect();
          if (Scan.any(sql, e -> e instanceof Expr.Apply a && !dialect.has(a.op())))
            throw b.refuse(
                Classes.describe(callee)
                    + " with these arguments, which "
                    + dialect
                    + " has no SQL for",
                Binder.WAY_OUT);
          return sql;
        });
  }

  static Shape inJava(Binder b, Call call, List<Shape> operands) {
    return b.java(call, operands, Classes.describe(call.method()) + ", which has no SQL");
  }

  private static boolean comparesBytes(Method method) {
    return method.getDeclaringClass() == Arrays.class
        && Classes.describe(method).equals("Arrays.equals(byte[], byte[])");
  }

  private static boolean isFunction(Class<?> type) {
    return LambdaClass.isLambda(type)
        || Quoted.class.isAssignableFrom(type)
        || Proxy.isProxyClass(type);
  }

  private static boolean isUsers(Class<?> type, Call call) {
    return Place.isUsers(Classes.dispatch(type, call.method()).getDeclaringClass());
  }

  /** A record's own toString and hashCode are not code that can be read. */
  private static boolean isGenerated(Method method) {
    return method.getDeclaringClass().isRecord()
        && Modifier.isFinal(method.getModifiers())
        && List.of("toString", "hashCode").contains(method.getName());
  }
}
