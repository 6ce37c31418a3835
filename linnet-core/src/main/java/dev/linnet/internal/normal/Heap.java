package dev.linnet.internal.normal;

import dev.linnet.expression.Change;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The objects that a lambda may change, each with its latest state, whichever variable or method
 * holds it.
 */
final class Heap {
  private static final class Cell {
    final @Nullable Path born;
    Term latest;
    // Whether another term holds it in an earlier state than a change would give it.
    boolean held;
    // Whether Java has changed it in a way that is not followed here.
    boolean lost;

    Cell(Term object, @Nullable Path born) {
      this.latest = object;
      this.born = born;
    }
  }

  private final Map<Term, Cell> cells = new IdentityHashMap<>(2);

  /** Whether an object has been used in a state that no term stands for. */
  boolean tangled;

  void own(Term object, @Nullable Path born) {
    cells.put(object, new Cell(object, born));
  }

  /** Returns whether a term is such an object, or a choice among them. */
  boolean owns(Term term) {
    if (cells.containsKey(term)) return true;
    return !(term instanceof Term.Code)
        && term.parts().size() > 1
        && term.parts().stream().allMatch(this::owns);
  }

  Term latest(Term term) {
    Cell cell = cells.isEmpty() ? null : cells.get(term);
    if (cell == null) return term;
    tangled |= cell.lost;
    return cell.latest;
  }

  /** Notes that another term holds these. */
  void hold(List<Term> terms) {
    for (Term term : terms) {
      Cell cell = cells.get(term);
      if (cell != null) cell.held = true;
    }
  }

  /** Notes that Java may change these. */
  void lose(List<Term> terms) {
    for (Term term : terms) {
      Cell cell = cells.get(term);
      if (cell == null && owns(term)) lose(term.parts());
      if (cell == null) continue;
      tangled |= cell.held;
      cell.lost = true;
    }
  }

  /** Returns the first operand, which is owned, after a change. */
  Term.Made change(Env env, Change node, List<Term> operands) {
    Term object = operands.get(0);
    if (!cells.containsKey(object)) {
      lose(object.parts());
      own(object, null);
    }
    Cell cell = Objects.requireNonNull(cells.get(object));
    tangled |= cell.held;
    hold(operands.subList(1, operands.size()));
    List<Term> tests = Path.tests(env, env.path, cell.born);
    Term when = tests.isEmpty() ? null : Branches.all(env, tests);
    List<Term> given =
        Stream.concat(
                Stream.of(object),
                operands.stream().skip(1).map(operand -> env.rows().only(tests, operand)))
            .toList();
    var changed = new Term.Made(node, given, when, when == null && Terms.areLocal(operands));
    cell.latest = changed;
    cells.put(changed, cell);
    return changed;
  }
}
