package dev.linnet.internal.submit;

import dev.linnet.internal.catalog.MappedColumn;
import dev.linnet.internal.eval.Keys;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** One statement for one row. */
final class Step {
  /**
   * The reason that one step waits for another.
   *
   * @param columns the columns whose value causes it
   * @param takes whether the later step's row takes that value; if not, the earlier one's gives it
   *     up
   */
  record Edge(Step before, Step after, List<MappedColumn> columns, boolean takes, Need need) {
    /** Returns an edge that no null can stand in for. */
    static Edge plain(Step before, Step after, Need need) {
      return new Edge(before, after, List.of(), false, need);
    }
  }

  /** How much an order is needed. */
  enum Need {
    /** The other order costs a second attempt at most. */
    WISH,
    /**
     * The other order may do: a constraint can be deferred, and a cascade may not reach the row.
     */
    LIKELY,
    /** The database is certain to reject the other order. */
    SURE
  }

  /**
   * The order of groups, and then {@link #compareRows}: concurrent submits lock rows in this same
   * order, and so do not deadlock.
   */
  static final Comparator<Step> GROUPS =
      (a, b) -> {
        if (a.verb != b.verb || a.row.type == b.row.type) return a.verb.compareTo(b.verb);
        int order = a.row.type.table().name().compareTo(b.row.type.table().name());
        return order != 0
            ? order
            : a.row.type.java().getName().compareTo(b.row.type.java().getName());
      };

  final Row row;
  final Row.Verb verb;

  /** Whether it only clears columns, ahead of the row's own write. */
  final boolean clears;

  /** Whether it is the write that the program asked for, rather than one that breaks a cycle. */
  final boolean main;

  /** Whether it sends nothing, and only lets many steps wait for many others. */
  boolean gate;

  /** Whether its turn to be sent has come. */
  boolean reached;

  /** The columns by which it had to go ahead of a step that it waits for. */
  List<MappedColumn> jumped = List.of();

  /** The columns that it writes as null, to break a cycle. */
  Set<MappedColumn> nulled = Set.of();

  /** The columns that it writes, if it follows up on a step that wrote them as null. */
  Set<MappedColumn> fills = Set.of();

  final List<Edge> incoming = new ArrayList<>(0);
  final List<Edge> outgoing = new ArrayList<>(0);
  int waiting;
  boolean done;

  Step(Row row, Row.Verb verb, boolean main, boolean clears) {
    this.row = row;
    this.verb = verb;
    this.main = main;
    this.clears = clears;
  }

  @SuppressWarnings({"unchecked", "rawtypes"})
  static int compareRows(Step a, Step b) {
    for (MappedColumn column :
        a.verb == Row.Verb.INSERT ? List.<MappedColumn>of() : a.row.type.key()) {
      Object x = Keys.of(a.row.stored[column.index()]);
      Object y = Keys.of(b.row.stored[column.index()]);
      int order =
          x == null || y == null
              ? Boolean.compare(x != null, y != null)
              : ((Comparable) x).compareTo(y);
      if (order != 0) return order;
    }
    return Integer.compare(a.row.sequence, b.row.sequence);
  }
}
