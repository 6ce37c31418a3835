package dev.linnet.internal.bind.set;

import dev.linnet.expression.Call;
import dev.linnet.expression.New;
import dev.linnet.internal.bind.shape.Shape;
import dev.linnet.internal.bind.value.Documents;
import dev.linnet.internal.normal.Term;
import dev.linnet.internal.reflect.Classes;
import java.lang.reflect.Executable;
import java.util.List;
import java.util.Set;

/**
 * Read-only views and copies of a collection of rows, as getters hand out. In a result Java makes
 * them; an operator looks through them.
 */
public final class Views {
  private static final Set<String> METHODS =
      Set.of(
          "Collections.unmodifiableList(List)",
          "Collections.unmodifiableCollection(Collection)",
          "Collections.unmodifiableSet(Set)",
          "List.copyOf(Collection)",
          "Set.copyOf(Collection)",
          "new ArrayList(Collection)",
          "new LinkedList(Collection)",
          "new HashSet(Collection)",
          "new LinkedHashSet(Collection)");

  private Views() {}

  /** Returns the rows behind a view, or else the term itself. */
  public static Term seen(Term term) {
    if (term.isLocal() || !(term instanceof Term.Code code)) return term;
    Executable maker =
        code.node() instanceof Call call
            ? call.method()
            : code.node() instanceof New made ? made.constructor() : null;
    if (maker == null
        || !Classes.isJdk(maker.getDeclaringClass())
        || !METHODS.contains(Classes.describe(maker))) return term;
    Term inner = seen(code.operands().get(0));
    if (Documents.structure(inner) != null && inner.type() == term.type()) return inner;
    if (!(inner instanceof Shape.Many many)) return term;
    return new Shape.Many(
        many.rows(),
        Set.class.isAssignableFrom(term.type()) || many.type() == Set.class
            ? Set.class
            : List.class);
  }
}
