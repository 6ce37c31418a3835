package dev.linnet.internal.bytecode;

import dev.linnet.expression.Binary;
import dev.linnet.expression.Conditional;
import dev.linnet.expression.Constant;
import dev.linnet.expression.Expression;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The paths through a method that are still open, as a tree of decisions whose leaves wait at
 * instructions. The leaves that wait at the same instruction are folded into one before it runs, so
 * each instruction runs once, and {@code a > 5 || b} comes back as that tree and not as a list of
 * paths.
 */
final class Flow {
  /** Where a path waits once it has returned. */
  static final int EXIT = Integer.MAX_VALUE;

  /** A part of the tree. */
  sealed interface Node {
    /** Returns the first instruction on this side of the decision above it. */
    int start();

    /** Returns the earliest instruction at which a path below waits. */
    int target();
  }

  /**
   * A waiting path.
   *
   * @param ran whether code has run on it since its last decision
   */
  record Leaf(int start, int target, Frame frame, boolean ran) implements Node {}

  /**
   * A decision.
   *
   * @param subject what a switch was on, if a null there has no outcome
   */
  record Fork(int start, int target, Guard guard, Node yes, Node no, @Nullable Expression subject)
      implements Node {
    Fork(int start, Guard guard, Node yes, Node no, @Nullable Expression subject) {
      this(start, Math.min(yes.target(), no.target()), guard, yes, no, subject);
    }
  }

  private final Ints ints;
  private Node root;

  Flow(Frame entry, Ints ints) {
    this.root = new Leaf(0, 0, entry, false);
    this.ints = ints;
  }

  /** Folds the paths that wait at the earliest instruction into one, and returns it. */
  Leaf next() {
    var found = new Leaf[1];
    root = gather(root, root.target(), found);
    return found[0];
  }

  /**
   * Puts what a path led to in its place; null if it cannot complete. Returns whether any path is
   * left.
   */
  boolean replace(Leaf path, @Nullable Node outcome) {
    Node rest = edit(root, leaf -> leaf == path ? outcome : leaf);
    if (rest != null) root = rest;
    return rest != null;
  }

  /** Returns the earliest instruction at which a path other than this one waits. */
  int nextStop(Leaf path) {
    Node others = edit(root, leaf -> leaf == path ? null : leaf);
    return others == null ? EXIT : others.target();
  }

  /** Returns what works out the condition for being on a path; null for always. */
  Supplier<@Nullable Expression> condition(Leaf path) {
    Node tree = root;
    return () -> {
      Expression all = null;
      for (Node node = tree; node instanceof Fork fork; ) {
        boolean yes = holds(fork.yes(), path);
        if (fork.subject() != null)
          all = and(all, new Binary(Binary.Operator.NOT_EQUAL, fork.subject(), Constant.of(null)));
        all =
            and(
                all,
                (yes
                        ? fork.guard()
                        : (hasRun(fork.yes()) ? fork.guard().settle() : fork.guard()).flip())
                    .expression());
        node = yes ? fork.yes() : fork.no();
      }
      return all;
    };
  }

  private static boolean holds(Node node, Leaf path) {
    return node instanceof Fork fork
        ? fork.target() <= path.target() && (holds(fork.yes(), path) || holds(fork.no(), path))
        : node == path;
  }

  private static Expression and(@Nullable Expression first, Expression second) {
    return first == null ? second : new Binary(Binary.Operator.AND_ALSO, first, second);
  }

  private Node gather(Node node, int target, Leaf[] found) {
    if (node instanceof Leaf leaf) {
      found[0] = leaf;
      return leaf;
    }
    var fork = (Fork) node;
    // Go down to the smallest subtree that holds all of the target's leaves.
    if (fork.no().target() != target)
      return with(fork, gather(fork.yes(), target, found), fork.no());
    if (fork.yes().target() != target)
      return with(fork, fork.yes(), gather(fork.no(), target, found));
    Node arriving =
        Objects.requireNonNull(edit(fork, leaf -> leaf.target() == target ? leaf : null));
    Node rest = edit(fork, leaf -> leaf.target() == target ? null : leaf);
    Frame frame = frame(arriving);
    found[0] = new Leaf(rest == null ? fork.start() : target, target, frame, false);
    if (rest == null) return found[0];
    // The side whose code comes first is the one that the source's condition is true for.
    return rest.start() < target && hasRun(rest)
        ? new Fork(
            fork.start(),
            reach(fork, leaf -> leaf.target() != target).settle(),
            rest,
            found[0],
            null)
        : new Fork(
            fork.start(), reach(fork, leaf -> leaf.target() == target), found[0], rest, null);
  }

  private Frame frame(Node node) {
    if (node instanceof Leaf leaf) return leaf.frame();
    var fork = (Fork) node;
    Expression test = fork.guard().expression();
    return frame(fork.yes()).merge(frame(fork.no()), (a, b) -> choose(fork, test, a, b));
  }

  private Expression choose(Fork fork, Expression test, Expression a, Expression b) {
    Expression value = ints.merge(test, a, b);
    Expression subject = fork.subject();
    if (subject == null || value == a) return value;
    var isNull = new Binary(Binary.Operator.EQUAL, subject, Constant.of(null));
    return new Conditional(isNull, new Constant(null, value.type()), value, value.type());
  }

  /** Returns the condition for arriving at a wanted leaf. The fork holds both kinds of leaf. */
  private static Guard reach(Fork fork, Predicate<Leaf> wanted) {
    return (Guard) reachOrConstant(fork, wanted);
  }

  private static Object reachOrConstant(Node node, Predicate<Leaf> wanted) {
    if (node instanceof Leaf leaf) return wanted.test(leaf);
    var fork = (Fork) node;
    Object yes = reachOrConstant(fork.yes(), wanted);
    Object no = reachOrConstant(fork.no(), wanted);
    Guard guard = fork.guard();
    if (yes instanceof Boolean y && no instanceof Boolean n)
      return y.equals(n) ? y : y ? guard : guard.flip();
    if (yes instanceof Boolean y) return new Guard.Both(!y, y ? guard : guard.flip(), (Guard) no);
    if (no instanceof Boolean n) return new Guard.Both(!n, n ? guard.flip() : guard, (Guard) yes);
    return new Guard.Choice(guard.settle(), (Guard) yes, (Guard) no);
  }

  private static boolean hasRun(Node node) {
    return node instanceof Fork fork
        ? hasRun(fork.yes()) || hasRun(fork.no())
        : ((Leaf) node).ran();
  }

  /** Replaces leaves. A fork that loses a side gives way to its other side. */
  private static @Nullable Node edit(Node node, Function<Leaf, @Nullable Node> change) {
    if (node instanceof Leaf leaf) return change.apply(leaf);
    var fork = (Fork) node;
    Node yes = edit(fork.yes(), change);
    Node no = edit(fork.no(), change);
    return yes == null ? no : no == null ? yes : with(fork, yes, no);
  }

  private static Fork with(Fork fork, Node yes, Node no) {
    if (yes == fork.yes() && no == fork.no()) return fork;
    // Once a statement has run on one side, the condition before it is complete.
    boolean complete = (yes instanceof Leaf a && a.ran()) || (no instanceof Leaf b && b.ran());
    return new Fork(
        fork.start(), complete ? fork.guard().settle() : fork.guard(), yes, no, fork.subject());
  }
}
