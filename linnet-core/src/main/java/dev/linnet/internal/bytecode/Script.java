package dev.linnet.internal.bytecode;

import dev.linnet.expression.Binary;
import dev.linnet.expression.Call;
import dev.linnet.expression.Change;
import dev.linnet.expression.Expression;
import dev.linnet.expression.Member;
import dev.linnet.expression.New;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Notes a method's statements in the order that they run. A method that is one expression has none.
 */
final class Script {
  /** A value that was tested. It needs a statement only if another follows it. */
  private record Tested(Expression value, Supplier<@Nullable Expression> guard) {}

  private final List<Statement> statements = new ArrayList<>();
  private final List<Tested> tested = new ArrayList<>();
  private final Set<Expression> noted = Collections.newSetFromMap(new IdentityHashMap<>());
  private Supplier<@Nullable Expression> guard = () -> null;

  /** Whether it does something that no tree shows. */
  boolean hides;

  /** Starts on a path, whose condition is worked out when first needed. */
  void on(Supplier<@Nullable Expression> condition) {
    var known = new ArrayList<@Nullable Expression>(1);
    guard =
        () -> {
          if (known.isEmpty()) known.add(condition.get());
          return known.get(0);
        };
  }

  void test(Expression value) {
    tested.add(new Tested(value, guard));
  }

  /** Notes a statement, after the values that are waiting on the stack. */
  void add(Statement.Kind kind, Expression value, Frame frame) {
    if (kind == Statement.Kind.LET
        && !runsAnything(value, Collections.newSetFromMap(new IdentityHashMap<>()))) return;
    flush();
    for (Expression waiting : frame.stack) {
      if (waiting != value) let(waiting, guard);
    }
    if (kind == Statement.Kind.LET) {
      let(value, guard);
    } else {
      hides = true;
      runsAnything(value, noted);
      statements.add(new Statement(kind, value, guard.get()));
    }
  }

  /** Returns the statements. A test that decided nothing has still run. */
  List<Statement> finish(@Nullable Expression result) {
    Set<Expression> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    if (result != null && !tested.isEmpty()) runsAnything(result, seen);
    if (tested.stream().anyMatch(test -> runsAnything(test.value(), seen))) flush();
    return List.copyOf(statements);
  }

  private void flush() {
    tested.forEach(test -> let(test.value(), test.guard()));
    tested.clear();
  }

  private void let(Expression value, Supplier<@Nullable Expression> when) {
    if (runsAnything(value, noted))
      statements.add(new Statement(Statement.Kind.LET, value, when.get()));
  }

  /** Returns whether a value has a part, not met before, whose place in the order can matter. */
  private boolean runsAnything(Expression value, Set<Expression> seen) {
    boolean found = false;
    for (var todo = new ArrayDeque<>(List.of(value)); !todo.isEmpty(); ) {
      Expression e = todo.pop();
      if (noted.contains(e) || !seen.add(e)) continue;
      found |=
          e instanceof Call
              || e instanceof New
              || e instanceof Change
              || e instanceof Member
              || (e instanceof Binary b && b.operator() == Binary.Operator.INDEX);
      todo.addAll(e.children());
    }
    return found;
  }
}
