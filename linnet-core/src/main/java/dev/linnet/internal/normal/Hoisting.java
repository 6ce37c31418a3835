package dev.linnet.internal.normal;

import dev.linnet.expression.Binary;
import dev.linnet.expression.Conditional;
import dev.linnet.expression.Expression;
import dev.linnet.expression.Parameter;
import dev.linnet.internal.eval.Chains;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Gives a term of a projection another look, now that SQL needs it, with the calls in it that
 * depend on no row made once.
 */
final class Hoisting {
  private final Env env;
  private final Map<Term, Term> done = new IdentityHashMap<>();

  Hoisting(Env env) {
    this.env = env;
  }

  Term term(Term term) {
    if (!(term instanceof Term.Client client)) return term;
    if (client.rowFree()) return env.attempt(client.type(), () -> env.trace().force(client));
    Term result = done.get(client);
    if (result == null) {
      boolean any = Terms.any(client, part -> part instanceof Term.Client c && c.rowFree());
      result = any ? again(client) : client;
      done.put(client, result);
    }
    return result;
  }

  private Term again(Term.Client client) {
    List<Term> operands = client.operands().stream().map(this::term).toList();
    if (!(client.node() instanceof Conditional) && !Chains.isChain(client.node()))
      return env.node(client.node(), operands);
    var parameters = new HashMap<Parameter, Term>();
    var parts = new ArrayList<Expression>();
    for (Term operand : operands) {
      var parameter = new Parameter("value", operand.type());
      parameters.put(parameter, operand);
      parts.add(parameter);
    }
    return env.term(
        client.node() instanceof Binary chain
            ? Chains.balanced(chain.operator(), parts)
            : new Conditional(parts.get(0), parts.get(1), parts.get(2), client.type()),
        parameters);
  }
}
