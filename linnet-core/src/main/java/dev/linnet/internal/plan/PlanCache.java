package dev.linnet.internal.plan;

import dev.linnet.TranslationException;
import dev.linnet.internal.normal.Failure;
import dev.linnet.internal.normal.Outline;
import dev.linnet.internal.normal.Trace;
import dev.linnet.internal.normal.Values;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Plans, in a tree of their traces. An execution walks it, computing each value and taking each
 * look that the translation took, until it comes to a plan or to an outcome that is new. Reading
 * takes no lock.
 *
 * <p>It is bounded in plans and in their size. When it is full, those go that have not been used
 * since it last was.
 */
public final class PlanCache {
  // In steps and in tens of characters of SQL. An ordinary plan takes less than this, at about 100
  // bytes each.
  private static final long WEIGHT_PER_PLAN = 200;
  private static final long LEAST_WEIGHT = 100_000;

  /** How a computed value came out. */
  private enum Outcome {
    VALUE,
    FAILURE
  }

  /** One step, or at the end a plan. */
  private static final class Node {
    final @Nullable Node parent;
    final Object key;
    final Trace.@Nullable Step step;
    // What follows a value that was computed without failure, and what follows any other outcome.
    volatile @Nullable Node next;
    volatile @Nullable Map<Object, Node> branches;
    // Those of its children that are kept by a class, which may go before this cache does.
    int lent;
    @Nullable Class<?> keeper;
    @Nullable Plan plan;
    boolean used;

    Node(@Nullable Node parent, Object key, Trace.@Nullable Step step) {
      this.parent = parent;
      this.key = key;
      this.step = step;
    }
  }

  /** A plan in the order of eviction. */
  private record Held(WeakReference<Node> leaf, long weight) {}

  /** A child of a node, among all that one class keeps. */
  private record Edge(Node parent, Object key) {}

  private final int capacity;
  private final long mostWeight;
  private final Deque<Held> plans = new ArrayDeque<>();
  private final Set<Class<?>> keepers = Collections.newSetFromMap(new WeakHashMap<>());
  // A branch that names a class of a loader below Linnet's hangs on that class, and goes with it.
  private final ClassValue<Map<Edge, Node>> kept =
      new ClassValue<>() {
        @Override
        protected Map<Edge, Node> computeValue(Class<?> type) {
          return new ConcurrentHashMap<>();
        }
      };
  private volatile Node root = new Node(null, Outcome.VALUE, null);
  private long weight;

  public PlanCache(int capacity) {
    this.capacity = capacity;
    this.mostWeight = Math.max(LEAST_WEIGHT, capacity * WEIGHT_PER_PLAN);
  }

  /**
   * Returns the plan for the query that is the first value, adding the values that it needs; null
   * if it has none.
   */
  public @Nullable Plan find(Values values) {
    int size = values.size();
    try {
      for (Node node = root.next; node != null; size = values.size()) {
        if (node.step instanceof Trace.Compute compute) {
          Object value =
              compute.users()
                  ? Failure.orValue(compute.code(), values.array())
                  : compute.code().run(values.array());
          values.add(value);
          node = value instanceof Failure ? child(node, Outcome.FAILURE) : node.next;
        } else if (node.step instanceof Trace.Look look) {
          node = child(node, look.probe().look(values.get(look.slot()), values));
        } else {
          if (!node.used) node.used = true;
          return node.plan;
        }
      }
    } catch (TranslationException e) {
      // The translation meets it again, and may have a way round it.
      values.cutTo(size);
    }
    return null;
  }

  public synchronized void add(Trace trace, Plan plan) {
    long own = trace.steps().size() + plan.length() / 10;
    if (!trace.isWhole() || own > mostWeight) return;
    while (!plans.isEmpty() && (plans.size() >= capacity || weight + own > mostWeight)) evict();
    Node node = root;
    Object key = Outcome.VALUE;
    for (Trace.Step step : trace.steps()) {
      // The same steps follow the same outcomes, so a node that is there already is as good as a
      // new one.
      Node known = child(node, key);
      node =
          known != null
              ? known
              : link(
                  new Node(
                      node,
                      key,
                      step instanceof Trace.Look look
                          ? new Trace.Look(look.slot(), look.probe(), Outcome.VALUE)
                          : step));
      key =
          step instanceof Trace.Look look
              ? look.outcome()
              : ((Trace.Compute) step).failed() ? Outcome.FAILURE : Outcome.VALUE;
    }
    if (child(node, key) != null) return;
    var leaf = new Node(node, key, null);
    leaf.plan = plan;
    plans.add(new Held(new WeakReference<>(link(leaf)), own));
    weight += own;
  }

  public synchronized void clear() {
    root = new Node(null, Outcome.VALUE, null);
    plans.clear();
    weight = 0;
    keepers.forEach(kept::remove);
    keepers.clear();
  }

  private @Nullable Node child(Node parent, Object key) {
    if (key == Outcome.VALUE) return parent.next;
    Map<Object, Node> branches = parent.branches;
    Node child = branches == null ? null : branches.get(key);
    Class<?> keeper = child != null || parent.lent == 0 ? null : Outline.passing(key);
    return keeper == null ? child : kept.get(keeper).get(new Edge(parent, key));
  }

  private Node link(Node node) {
    Node parent = Objects.requireNonNull(node.parent);
    node.keeper = Outline.passing(node.key);
    if (node.key == Outcome.VALUE) {
      parent.next = node;
    } else if (node.keeper != null) {
      keepers.add(node.keeper);
      kept.get(node.keeper).put(new Edge(parent, node.key), node);
      parent.lent++;
    } else {
      Map<Object, Node> branches =
          Objects.requireNonNullElseGet(parent.branches, () -> new ConcurrentHashMap<>(2));
      branches.put(node.key, node);
      parent.branches = branches;
    }
    return node;
  }

  /** Takes the oldest plan away, or gives it another round if it has been used. */
  private void evict() {
    Held oldest = plans.remove();
    Node node = oldest.leaf().get();
    if (node != null && node.used) {
      node.used = false;
      plans.add(oldest);
      return;
    }
    weight -= oldest.weight();
    for (; node != null && node.parent != null && isBare(node); node = node.parent) {
      if (node.key == Outcome.VALUE) node.parent.next = null;
      else if (node.keeper == null) Objects.requireNonNull(node.parent.branches).remove(node.key);
      else if (kept.get(node.keeper).remove(new Edge(node.parent, node.key)) != null)
        node.parent.lent--;
    }
  }

  private static boolean isBare(Node node) {
    Map<Object, Node> branches = node.branches;
    return node.next == null && node.lent == 0 && (branches == null || branches.isEmpty());
  }
}
