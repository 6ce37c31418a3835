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
import dev.linnet.internal.bind.set.Contents;
import dev.linnet.internal.bind.set.Membership;
import dev.linnet.internal.bind.set.Sequences;
import dev.linnet.internal.bind.set.Views;
import dev.linnet.internal.bind.shape.Binder;
import dev.linnet.internal.bind.shape.Shape;
import dev.linnet.internal.bind.value.CallArguments;
import dev.linnet.internal.bind.value.Choices;
import dev.linnet.internal.bind.value.Comparing;
import dev.linnet.internal.bind.value.Converters;
import dev.linnet.internal.bind.value.Equality;
import dev.linnet.internal.bind.value.Hierarchies;
import dev.linnet.internal.bind.value.Offsets;
import dev.linnet.internal.bind.value.Optionals;
import dev.linnet.internal.bind.value.Scalars;
import dev.linnet.internal.bytecode.LambdaClass;
import dev.linnet.internal.catalog.StoredRoutine;
import dev.linnet.internal.dialect.SqlDialect;
import dev.linnet.internal.eval.Interpreter;
import dev.linnet.internal.eval.Operators;
import dev.linnet.internal.eval.Quoted;
import dev.linnet.internal.function.Functions;
import dev.linnet.internal.function.Jsons;
import dev.linnet.internal.model.Property;
import dev.linnet.internal.normal.Site;
import dev.linnet.internal.normal.Term;
import dev.linnet.internal.reflect.Classes;
import dev.linnet.internal.reflect.Place;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Kind;
import dev.linnet.internal.sql.Logic;
import dev.linnet.internal.sql.Scan;
import java.io.Serializable;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides what a call on a row is, in this order: an operator on rows or on an Optional, a mapped
 * member, a function, or a user's method.
 */
public final class Calls {
  private Calls() {}

  /** Binds a call with local operands, if it stands for rows; else null. */
  static @Nullable Term local(QueryBinder b, Call call, List<Term> operands) {
    Method method = call.method();
    if (method.getDeclaringClass() == Lookups.class)
      return Lookups.bindMembers(b, b.findings().includes, operands);
    StoredRoutine routine =
        method.getReturnType() == Query.class ? b.entities().routine(method) : null;
    if (routine != null) return RoutineCalls.bind(b, call, routine, operands);
    boolean operator =
        call.target() != null
            && Query.class.isAssignableFrom(method.getDeclaringClass())
            && Sequences.isSql(b, operands.get(0));
    return operator ? on(b, call, b.env().open(operands.get(0)), operands) : null;
  }

  static Term bind(QueryBinder b, Call call, List<Term> operands) {
    Method method = call.method();
    StoredRoutine routine = b.entities().routine(method);
    if (routine != null) return RoutineCalls.bind(b, call, routine, operands);
    if (Operators.isEquals(method) || comparesBytes(method))
      return Equality.equalsCall(b, call, operands);
    if (call.target() == null) return staticCall(b, call, operands);
    Term rows = operands.get(0).isLocal() ? local(b, call, operands) : null;
    return rows != null
        ? rows
        : Choices.through(
            b,
            operands.get(0),
            method.getReturnType(),
            (in, known) -> on(in, call, known, operands));
  }

  static Term construct(Binder b, New made, List<Term> operands) {
    Functions.Translation function =
        Classes.isJdk(made.type()) ? b.functions().find(made.constructor()) : null;
    if (function == null)
      return b.java(made, operands, "a " + made.type().getSimpleName() + " as one SQL value");
    return translate(b, made, made.constructor(), function, operands);
  }

  /** Binds a call on a receiver that is not null. */
  private static Term on(Binder b, Call call, Term receiver, List<Term> given) {
    if (Views.seen(receiver) instanceof Shape.Converted whole
        && whole.converter().structure() != null) return inside(b, call, whole, given);
    if (receiver instanceof Shape.Converted value)
      return Choices.through(
          b, Converters.open(b, value), call.type(), (in, known) -> on(in, call, known, given));
    var operands = new ArrayList<>(given);
    operands.set(0, receiver);
    Term special = onSequence(b, call, operands);
    if (special == null) special = Optionals.call(b, call, operands);
    if (special != null) return special;
    if ((receiver instanceof Term.Closure) && Modifier.isAbstract(call.method().getModifiers()))
      return b.env().apply(receiver, operands.subList(1, operands.size()));
    Class<?> type =
        receiver.isLocal() && !(receiver instanceof Term.Composite)
            ? Objects.requireNonNull(b.trace().classOf(receiver))
            : receiver.type();
    if (receiver.isLocal() && isFunction(type) && Modifier.isAbstract(call.method().getModifiers()))
      return captured(b, call, operands);
    if (receiver instanceof Shape.Entity entity) {
      return Hierarchies.dispatch(
          b,
          entity,
          call,
          (in, row, method) -> {
            Term member = Members.mapped(in, row, method);
            return member != null
                ? member
                : resolved(
                    in,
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
    return receiver instanceof Term.Client java && !Offsets.isAtOffset(java)
        ? b.java(call, operands, java.refusal())
        : resolved(b, call, Classes.dispatch(type, call.method()), operands);
  }

  /** Binds a call on a list, or on JSON. */
  private static Term inside(Binder b, Call call, Shape.Converted whole, List<Term> given) {
    var operands = new ArrayList<>(given);
    operands.set(0, whole);
    if (Classes.isJdk(whole.type())) {
      Term result = Contents.call(b, call, whole, operands);
      return result != null ? result : inJava(b, call, operands);
    }
    Method method = Classes.dispatch(whole.type(), call.method());
    Field field =
        Place.isUsers(method.getDeclaringClass()) && !Modifier.isAbstract(method.getModifiers())
            ? Property.backingField(method)
            : null;
    if (field != null) return b.read(whole, field);
    Expr absent = Jsons.isNull(whole.stored());
    return Choices.choose(
        b,
        absent,
        Term.Fixed.absent(call.type()),
        resolved(b.under(Logic.not(absent)), call, method, operands),
        call.type());
  }

  /** Binds a call on a sequence; null if it is on none, or is no operator. */
  private static @Nullable Term onSequence(Binder b, Call call, List<Term> given) {
    var operands = new ArrayList<>(given);
    Term receiver = Views.seen(given.get(0));
    operands.set(0, receiver);
    Class<?> owner = call.method().getDeclaringClass();
    if (Place.isUsers(owner)) return null;
    String name = call.method().getName();
    if (!(receiver instanceof Shape.Many)) {
      if (name.equals("contains") && Iterable.class.isAssignableFrom(owner))
        return Membership.contains(b, call, operands);
      if (name.equals("containsKey") && Map.class.isAssignableFrom(owner) && receiver.isLocal())
        return Membership.containsKey(b, call, operands);
      // Captured elements are worth sending only to be tested against a row.
      boolean operator =
          owner == Query.class
              || (owner == Stream.class && (name.endsWith("Match") || name.equals("filter")));
      if (!receiver.isLocal() || !operator) return null;
    }
    Term result = QueryCalls.bind((QueryBinder) b, call, operands);
    return result != null ? result : StreamCalls.bind(b, call, operands);
  }

  private static Term staticCall(Binder b, Call call, List<Term> operands) {
    Term special = Optionals.staticCall(b, call, operands);
    return special != null ? special : resolved(b, call, call.method(), operands);
  }

  private static Term resolved(Binder b, Call call, Method method, List<Term> operands) {
    Functions.Translation function = b.functions().find(method);
    if (function == null && !method.equals(call.method()))
      function = b.functions().find(call.method());
    if (function != null) return translate(b, call, method, function, operands);
    Class<?> owner = method.getDeclaringClass();
    boolean readable =
        (Place.isUsers(owner) || owner == Pair.class)
            && !Modifier.isAbstract(method.getModifiers())
            && !isGenerated(method);
    return readable ? b.env().inline(call, method, operands) : inJava(b, call, operands);
  }

  /** Calls a captured function by its code, or in Java if that cannot be found. */
  private static Term captured(Binder b, Call call, List<Term> operands) {
    boolean readable =
        b.trace()
            .test(
                operands.get(0),
                function ->
                    function instanceof Serializable || Interpreter.treeOf(function) != null);
    if (readable) return b.env().apply(operands.get(0), operands.subList(1, operands.size()));
    TranslationException refusal =
        b.refuse(
            "a captured "
                + call.method().getDeclaringClass().getSimpleName()
                + ", whose code cannot be found",
            "Declare it as a Condition, a Selector or another serializable interface");
    return b.java(call, operands, () -> refusal);
  }

  private static Term translate(
      Binder b,
      Expression node,
      Executable callee,
      Functions.Translation function,
      List<Term> operands) {
    return Offsets.call(
        b,
        callee,
        operands,
        arguments -> b.sqlOrJava(node, arguments, () -> sql(b, callee, function, arguments)));
  }

  private static Expr sql(
      Binder b, Executable callee, Functions.Translation function, List<Term> operands) {
    Expr sql = function.apply(new CallArguments(b, callee, operands));
    SqlDialect dialect = b.entities().dialect();
    List<Expr> given =
        operands.stream()
            .filter(Shape.Value.class::isInstance)
            .map(value -> ((Shape.Value) value).sql())
            .toList();
    if (Scan.any(sql, given, e -> e instanceof Expr.Apply a && !dialect.has(a.op())))
      throw b.refuse(
          Classes.describe(callee) + " with these arguments, which " + dialect + " has no SQL for",
          Site.WAY_OUT);
    return sql;
  }

  static Term inJava(Binder b, Call call, List<Term> operands) {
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
