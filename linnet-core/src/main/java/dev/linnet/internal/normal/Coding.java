package dev.linnet.internal.normal;

import dev.linnet.Query;
import dev.linnet.TranslationException;
import dev.linnet.expression.Binary;
import dev.linnet.expression.Call;
import dev.linnet.expression.Change;
import dev.linnet.expression.Expression;
import dev.linnet.expression.Lambda;
import dev.linnet.expression.Member;
import dev.linnet.expression.New;
import dev.linnet.internal.bytecode.Footprint;
import dev.linnet.internal.reflect.Classes;
import dev.linnet.internal.reflect.Place;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** Decides when a node that is left to Java runs: once for the execution, or for each row. */
final class Coding {
  private Coding() {}

  static Term of(
      Env env, Expression node, List<Term> given, Supplier<TranslationException> refusal) {
    List<Term> operands = List.copyOf(given);
    Heap heap = env.activation.heap;
    if (node instanceof Change change && heap.owns(operands.get(0))) {
      Term.Made changed = heap.change(env, change, operands);
      if (changed.isLocal() && !env.isResult()) env.trace().sequence(changed, true);
      if (!changed.isLocal()) env.activation.note(env, changed, false);
      return changed;
    }
    boolean local = Terms.areLocal(operands);
    if (node instanceof Lambda lambda) {
      heap.hold(operands);
      return new Term.Closure(lambda, operands, local);
    }
    if (node instanceof New made) return made(env, made, operands, local);
    boolean hoists = local && (!env.isResult() || describesRows(node.type()));
    Footprint does =
        node instanceof Call call
                && (env.isResult() ? !hoists : operands.stream().anyMatch(heap::owns))
            ? footprint(env, call, operands)
            : Footprint.NONE;
    if (hoists || (local && (does.isPure() || isFetched(node.type(), does))))
      return local(env, node, operands, does);
    return client(env, node, operands, refusal, does);
  }

  private static Term made(Env env, New node, List<Term> operands, boolean local) {
    var made =
        new Term.Made(
            node,
            operands,
            null,
            local && (!env.isResult() || Footprint.of(node.constructor()).isPure()));
    env.activation.heap.hold(operands);
    env.activation.heap.own(made, env.path);
    if (!made.isLocal()) env.activation.note(env, made, false);
    return made;
  }

  private static Term local(Env env, Expression node, List<Term> operands, Footprint does) {
    var term = new Term.Local(node, operands);
    if (!does.isPure() || !Terms.isValue(node.type()) || env.isResult())
      env.activation.heap.hold(operands);
    if (env.isResult()) {
      if (!(node instanceof Member)) env.activation.interference.read(does, operands);
    } else if (node instanceof Call call) {
      // Reading a user's method to learn if its order matters would cost more than keeping it.
      env.trace()
          .sequence(
              term,
              Place.isUsers(call.method().getDeclaringClass())
                  || !Footprint.of(call.method()).isPure());
    } else if (node instanceof Member
        || (node instanceof Binary b && b.operator() == Binary.Operator.INDEX)) {
      env.trace().sequence(term, false);
    }
    return term;
  }

  private static Term client(
      Env env,
      Expression node,
      List<Term> operands,
      Supplier<TranslationException> refusal,
      Footprint does) {
    Activation activation = env.activation;
    boolean rowFree =
        (!does.isPure() || !Terms.areLocal(operands))
            && operands.stream()
                .allMatch(
                    operand ->
                        operand.isLocal() || (operand instanceof Term.Client c && c.rowFree()));
    List<Term> given = operands;
    if (does.isPure()) {
      activation.heap.hold(operands);
    } else {
      activation.heap.lose(operands);
      activation.interference.write(does, operands);
      List<Term> tests = env.tests();
      given = operands.stream().map(operand -> env.rows().only(tests, operand)).toList();
    }
    var term = new Term.Client(node, given, refusal, does.isPure(), rowFree);
    activation.note(env, term, !does.isPure());
    return term;
  }

  /** A query or a function is looked into, not shown. */
  private static boolean describesRows(Class<?> type) {
    return Query.class.isAssignableFrom(type)
        || type.isAnnotationPresent(FunctionalInterface.class);
  }

  /** A collection that may have cost a query is fetched once. */
  static boolean isFetched(Class<?> type, Footprint does) {
    return (Iterable.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type))
        && (does.traits().contains(Footprint.Trait.QUERIES)
            || does.traits().contains(Footprint.Trait.UNKNOWN));
  }

  /** Returns what a call may do, with the lambdas that it is given. */
  static Footprint footprint(Env env, Call call, List<Term> operands) {
    Method method = call.method();
    Term receiver = call.target() == null ? null : operands.get(0);
    if (receiver != null
        && !(receiver instanceof Term.Closure)
        && Place.isUsers(method.getDeclaringClass())) {
      boolean open =
          receiver.isLocal()
              && !(receiver instanceof Term.Made)
              && !Modifier.isFinal(receiver.type().getModifiers())
              && !Modifier.isPrivate(method.getModifiers());
      method =
          Classes.dispatch(
              Objects.requireNonNullElse(
                  open ? env.trace().classOf(receiver) : null, receiver.type()),
              method);
    }
    Footprint does = receiver instanceof Term.Closure ? Footprint.NONE : Footprint.of(method);
    for (Term operand : operands) {
      Executable code = Inliner.codeOf(operand);
      if (code != null) does = does.and(Footprint.of(code));
    }
    return does;
  }
}
