package dev.linnet.internal.bind.filter;

import dev.linnet.expression.Call;
import dev.linnet.expression.Lambda;
import dev.linnet.internal.bind.value.Comparing;
import dev.linnet.internal.normal.Term;
import dev.linnet.internal.sql.Kind;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a comparator that was built from {@link Comparator}'s own methods as sort keys. */
public final class Comparators {
  private Comparators() {}

  /** Returns the keys, or null if it is some other comparator. */
  public static @Nullable List<Ordering.Key> keys(Term comparator) {
    if (!(comparator instanceof Term.Code java)) return null;
    if (java.node() instanceof Lambda lambda
        && lambda.body() instanceof Call call
        && call.method().getName().equals("compareTo")
        && Comparing.isCompare(call.method())) {
      return call.children().equals(lambda.parameters())
              && Kind.of(call.children().get(0).type()) != null
          ? natural(false)
          : null;
    }
    if (!(java.node() instanceof Call call)
        || call.method().getDeclaringClass() != Comparator.class) return null;
    String name = call.method().getName();
    List<Term> operands = java.operands();
    if (name.equals("naturalOrder") || name.equals("reverseOrder"))
      return natural(name.equals("reverseOrder"));
    if (name.startsWith("comparing") && operands.size() == 1) return by(operands.get(0));
    List<Ordering.Key> first = call.target() == null ? null : keys(operands.get(0));
    if (first == null) return null;
    if (name.equals("reversed")) return first.stream().map(Ordering.Key::reversed).toList();
    if (!name.startsWith("thenComparing") || operands.size() != 2) return null;
    List<Ordering.Key> then =
        call.method().getParameterTypes()[0] == Comparator.class
            ? keys(operands.get(1))
            : by(operands.get(1));
    return then == null ? null : Stream.concat(first.stream(), then.stream()).toList();
  }

  private static List<Ordering.Key> natural(boolean descending) {
    return List.of(new Ordering.Key((in, row) -> row, descending));
  }

  private static List<Ordering.Key> by(Term function) {
    return List.of(new Ordering.Key((in, row) -> in.apply(function, row), false));
  }
}
