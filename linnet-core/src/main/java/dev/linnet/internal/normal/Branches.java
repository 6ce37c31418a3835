package dev.linnet.internal.normal;

import dev.linnet.TranslationException;
import dev.linnet.expression.Binary;
import dev.linnet.expression.Conditional;
import dev.linnet.expression.Convert;
import dev.linnet.expression.Expression;
import dev.linnet.expression.Parameter;
import dev.linnet.internal.eval.Chains;
import dev.linnet.internal.eval.Operators;
import java.util.ArrayList;
import java.util.List;

/**
 * {@code &&}, {@code ||} and {@code ?:}. A test that is local is decided here, and an operand that
 * Java would then skip is not looked at.
 */
final class Branches {
  private static final Parameter TEST = new Parameter("test", boolean.class);

  /** What a term was chosen from. */
  record Choice(Term test, Term ifTrue, Term ifFalse) {}

  private Branches() {}

  /** Returns a boolean as a constant, a test of the row, or one that only Java can make. */
  static Term test(Env env, Term condition) {
    if (condition instanceof Term.Client) return condition;
    return env.attempt(
        boolean.class,
        () -> {
          if (condition.isLocal()) return Term.Fixed.of(env.trace().isTrue(condition));
          try {
            return env.rows().test(env, condition);
          } catch (TranslationException e) {
            return env.code(new Convert(TEST, boolean.class), List.of(condition), () -> e);
          }
        });
  }

  static boolean is(Term test, boolean value) {
    return test instanceof Term.Fixed fixed && Operators.isTrue(fixed.value()) == value;
  }

  static Term shortCircuit(Walk walk, Env env, Binary e) {
    boolean all = e.operator() == Binary.Operator.AND_ALSO;
    var tests = new ArrayList<Term>();
    Env at = env;
    for (Expression operand : Chains.operands(e)) {
      Term test = test(at, walk.term(at, operand));
      if (is(test, all)) continue;
      if (is(test, !all) && at.inJava() == env.inJava()) return test;
      tests.add(test);
      if (test instanceof Term.Fixed) break;
      at = at.under(test, all);
    }
    return join(env, all, tests);
  }

  static Term all(Env env, List<Term> tests) {
    return join(env, true, tests);
  }

  /** The database makes the tests up to the first that only Java can. */
  private static Term join(Env env, boolean all, List<Term> tests) {
    int first = 0;
    while (first < tests.size() && !(tests.get(first) instanceof Term.Client)) first++;
    Term start = first == 0 ? Term.Fixed.of(all) : env.rows().join(all, tests.subList(0, first));
    if (first == tests.size()) return start;
    var operands = new ArrayList<>(tests.subList(first, tests.size()));
    operands.add(0, start);
    var node = new Binary(all ? Binary.Operator.AND_ALSO : Binary.Operator.OR_ELSE, TEST, TEST);
    return env.code(node, operands, ((Term.Client) tests.get(first)).refusal());
  }

  static Term conditional(Walk walk, Env env, Conditional e) {
    Term test = test(env, walk.term(env, e.test()));
    if (test instanceof Term.Fixed)
      return Casts.widen(env, walk.term(env, is(test, true) ? e.ifTrue() : e.ifFalse()), e.type());
    Term ifTrue = branch(walk, env.under(test, true), e.ifTrue(), e.type());
    return choose(
        env, test, ifTrue, branch(walk, env.under(test, false), e.ifFalse(), e.type()), e.type());
  }

  static Term choose(Env env, Term test, Term ifTrue, Term ifFalse, Class<?> type) {
    if (ifTrue == ifFalse) return ifTrue;
    if (!(test instanceof Term.Client client))
      return inSql(env, new Choice(test, ifTrue, ifFalse), type);
    var value = new Parameter("value", type);
    return env.code(
        new Conditional(TEST, value, value, type),
        List.of(test, ifTrue, ifFalse),
        client.refusal());
  }

  private static Term inSql(Env env, Choice given, Class<?> type) {
    Choice choice = merged(env, given);
    Term value =
        env.attempt(
            type,
            () -> env.rows().choose(env, choice.test(), choice.ifTrue(), choice.ifFalse(), type));
    if (value != choice.ifTrue() && value != choice.ifFalse() && !value.isLocal())
      env.activation.choices.put(value, choice);
    return value;
  }

  /**
   * An {@code if} with a compound test is compiled to nested choices, which hold one value twice.
   *
   * <pre>a ? (b ? x : y) : y  =>  a && b ? x : y</pre>
   */
  private static Choice merged(Env env, Choice outer) {
    for (boolean side : List.of(true, false)) {
      Choice inner = env.activation.choices.get(side ? outer.ifTrue() : outer.ifFalse());
      Term other = side ? outer.ifFalse() : outer.ifTrue();
      if (inner == null || (inner.ifTrue() != other && inner.ifFalse() != other)) continue;
      boolean keepsTrue = inner.ifFalse() == other;
      Term reached = side ? outer.test() : env.rows().not(outer.test());
      Term taken = keepsTrue ? inner.test() : env.rows().not(inner.test());
      return new Choice(
          env.rows().join(true, List.of(reached, taken)),
          keepsTrue ? inner.ifTrue() : inner.ifFalse(),
          other);
    }
    Choice yes = env.activation.choices.get(outer.ifTrue());
    Choice no = env.activation.choices.get(outer.ifFalse());
    if (yes == null || no == null || yes.ifTrue() != no.ifTrue() || yes.ifFalse() != no.ifFalse())
      return outer;
    return new Choice(
        env.rows().choose(env, outer.test(), yes.test(), no.test(), boolean.class),
        yes.ifTrue(),
        yes.ifFalse());
  }

  private static Term branch(Walk walk, Env env, Expression e, Class<?> type) {
    Term value = Casts.widen(env, walk.term(env, e), type);
    return env.inJava() ? value : computed(env, value);
  }

  /**
   * Computes a local value now, so that a failure is one of this place and not of the place that
   * first needs it.
   */
  static Term computed(Env env, Term value) {
    if (!(value instanceof Term.Local) || !Terms.isValue(value.type())) return value;
    return env.attempt(value.type(), () -> env.trace().force(value));
  }
}
