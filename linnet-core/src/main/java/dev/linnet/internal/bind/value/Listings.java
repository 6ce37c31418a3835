package dev.linnet.internal.bind.value;

import dev.linnet.expression.Call;
import dev.linnet.expression.NewArray;
import dev.linnet.internal.normal.Term;
import dev.linnet.internal.normal.Terms;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collections that are written out, as {@code List.of(a, b)} is. They are never null. */
public final class Listings {
  private static final Set<String> MAKERS =
      Set.of("java.util.List.of", "java.util.Set.of", "java.util.Arrays.asList");

  private Listings() {}

  /** Returns the elements, or null if the term is anything else. */
  public static @Nullable List<Term> of(Term term) {
    Call call = Terms.call(term);
    if (call == null
        || !MAKERS.contains(
            call.method().getDeclaringClass().getName() + "." + call.method().getName()))
      return null;
    if (!call.method().isVarArgs()) return term.parts();
    return term.parts().get(0) instanceof Term.Code array && array.node() instanceof NewArray
        ? array.operands()
        : null;
  }
}
