package dev.linnet.internal.normal;

import dev.linnet.expression.Parameter;
import dev.linnet.expression.Unary;
import java.util.ArrayDeque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The tests of the row that lead to a node, the innermost first.
 *
 * @param inJava whether only Java can tell if the node is reached
 */
record Path(Term test, boolean holds, @Nullable Path outer, boolean inJava) {
  Path(Term test, boolean holds, @Nullable Path outer) {
    this(test, holds, outer, test instanceof Term.Client || (outer != null && outer.inJava()));
  }

  /**
   * Returns what must hold on a path, the outermost first, apart from what held on an earlier one.
   */
  static List<Term> tests(Env env, @Nullable Path path, @Nullable Path earlier) {
    var tests = new ArrayDeque<Term>();
    for (Path at = path; at != null && at != earlier; at = at.outer()) {
      if (!at.isOn(earlier)) tests.push(at.holds() ? at.test() : not(env, at.test()));
    }
    return List.copyOf(tests);
  }

  private boolean isOn(@Nullable Path path) {
    for (Path at = path; at != null; at = at.outer()) {
      if (at.holds() == holds
          && (at.test() == test || (test.parts().isEmpty() && test.equals(at.test())))) return true;
    }
    return false;
  }

  private static Term not(Env env, Term test) {
    if (!(test instanceof Term.Code) && !test.isLocal()) return env.rows().not(test);
    var node = new Unary(Unary.Operator.NOT, new Parameter("test", boolean.class));
    return test instanceof Term.Client client
        ? new Term.Client(node, List.of(test), client.refusal(), true, false)
        : new Term.Local(node, List.of(test));
  }
}
