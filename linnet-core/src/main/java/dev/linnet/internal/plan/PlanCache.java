package dev.linnet.internal.plan;

import dev.linnet.internal.bind.Trace;
import dev.linnet.internal.bind.Values;
import dev.linnet.internal.eval.Eval;
import java.util.ArrayList;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Plans, in a tree of the binder's traces. An execution walks it, computing each value and taking
 * each look that the binder took, until it comes to a plan or to an outcome that is new. Reading
 * takes no lock. When it is full it starts over, which costs one translation for each query in use.
 */
public final class PlanCache {
  /** Some values to compute, and then either a look that leads on, or the plan. */
  private record Node(
      Eval[] computes,
      int slot,
      Trace.@Nullable Probe probe,
      Map<Object, Node> next,
      @Nullable Plan plan) {}

  private final int capacity;
  private volatile @Nullable Node root;
  private int size;

  public PlanCache(int capacity) {
    this.capacity = capacity;
  }

  /**
   * Returns the plan for the query that is the first value, adding the values that it needs; null
   * if it has none.
   */
  public @Nullable Plan find(Values values) {
    for (Node node = root; node != null; ) {
      for (Eval compute : node.computes()) values.add(compute.run(values.array()));
      if (node.probe() == null) return node.plan();
      node = node.next().get(node.probe().look(values.get(node.slot()), values));
    }
    return null;
  }

  public synchronized void add(Trace trace, Plan plan) {
    if (size >= capacity) clear();
    size++;
    var computes = new ArrayList<Eval>();
    Node parent = null;
    Object outcome = this;
    for (Trace.Step step : trace.steps()) {
      if (step instanceof Trace.Compute compute) {
        computes.add(compute.code());
      } else {
        var look = (Trace.Look) step;
        parent =
            child(
                parent,
                outcome,
                new Node(
                    computes.toArray(Eval[]::new),
                    look.slot(),
                    look.probe(),
                    new ConcurrentHashMap<>(2),
                    null));
        outcome = look.outcome();
        computes.clear();
      }
    }
    child(parent, outcome, new Node(computes.toArray(Eval[]::new), -1, null, Map.of(), plan));
  }

  public synchronized void clear() {
    root = null;
    size = 0;
  }

  /**
   * The binder takes the same steps after the same outcomes, so a node that is there already is as
   * good as the new one.
   */
  private Node child(@Nullable Node parent, Object outcome, Node made) {
    if (parent != null) return parent.next().computeIfAbsent(outcome, o -> made);
    if (root == null) root = made;
    return Objects.requireNonNull(root);
  }
}
