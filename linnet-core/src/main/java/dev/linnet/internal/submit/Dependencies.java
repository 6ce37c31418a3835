package dev.linnet.internal.submit;

import dev.linnet.internal.catalog.EntityType;
import dev.linnet.internal.catalog.MappedColumn;
import dev.linnet.internal.catalog.Relation;
import dev.linnet.internal.catalog.Tie;
import dev.linnet.internal.dialect.Constraints;
import dev.linnet.internal.dialect.ForeignKey;
import dev.linnet.internal.dialect.UniqueKey;
import dev.linnet.internal.track.Tracker;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds which writes must wait for which: a parent comes before its children, children leave before
 * their parent or any row above it goes, and a unique value is released before it is taken. Foreign
 * keys come from the associations and from the catalog, and rows are matched by their values.
 */
final class Dependencies {
  private final Graph graph;
  private final Store store;
  private final int count;
  private final Map<EntityType, List<Step>> tables = new LinkedHashMap<>();

  /**
   * Steps by a value. The database may ignore case, so text that differs only in that matches if
   * nothing else does.
   */
  private static final class Index {
    private final Map<Object, Step> exact = new HashMap<>();
    private final Map<Object, Step> loose = new HashMap<>();

    Index(List<Step> steps, Function<Step, @Nullable Object> values) {
      for (Step step : steps) {
        Object value = values.apply(step);
        if (value == null) continue;
        exact.put(value, step);
        if (!(value instanceof Number)) loose.putIfAbsent(Match.loose(value), step);
      }
    }

    boolean isEmpty() {
      return exact.isEmpty();
    }

    @Nullable Step find(@Nullable Object value) {
      Step step = value == null ? null : exact.get(value);
      return step != null || value == null || loose.isEmpty()
          ? step
          : loose.get(Match.loose(value));
    }
  }

  Dependencies(Graph graph, List<Step> all, Store store) {
    this.graph = graph;
    this.store = store;
    this.count = all.size();
    for (Step step : all) {
      step.row.step = step;
      tables.computeIfAbsent(step.row.type, type -> new ArrayList<>()).add(step);
    }
  }

  void add() {
    for (List<Step> table : tables.values()) table.forEach(this::addParents);
    if (count < 2 && !mayWaitForItself()) return;
    var ties = new LinkedHashSet<Tie>();
    for (EntityType type : tables.keySet()) {
      Constraints constraints = store.constraints(type);
      addUnique(type, constraints);
      for (EntityType other : tables.keySet()) addTies(type, constraints, other, ties);
    }
    ties.forEach(this::addForeign);
    tables.keySet().forEach(this::addGate);
  }

  private boolean mayWaitForItself() {
    return !store.dialect().deletesOwnParents()
        && tables.values().stream().anyMatch(steps -> steps.get(0).verb == Row.Verb.DELETE);
  }

  private void addParents(Step step) {
    for (Row.Parent parent : step.row.parents) {
      boolean unknown = parent.parentColumns().stream().anyMatch(c -> c.model().generated());
      if (parent.row() != step.row || (unknown && step.verb == Row.Verb.INSERT))
        graph.connect(
            new Step.Edge(
                Objects.requireNonNull(parent.row().step),
                step,
                parent.columns(),
                true,
                Step.Need.SURE));
    }
  }

  private void addTies(EntityType type, Constraints constraints, EntityType other, Set<Tie> ties) {
    for (ForeignKey key : constraints.foreign()) {
      if (key.parent().equals(other.place()))
        ties.add(new Tie(type, type.named(key.columns()), other, other.named(key.parentColumns())));
    }
    for (Relation relation : type.relations()) {
      if (relation.leadsTo(other)) ties.add(relation.tie(store));
    }
  }

  private void addUnique(EntityType type, Constraints constraints) {
    List<Step> steps = table(type);
    if (steps.stream().allMatch(step -> step.verb == Row.Verb.INSERT)) return;
    var plain = new LinkedHashSet<>(List.of(type.key()));
    for (UniqueKey key : constraints.unique()) {
      List<MappedColumn> columns = type.named(key.columns());
      if (key.isPlain() && !columns.isEmpty() && !key.nullsCollide()) {
        plain.add(columns);
      } else {
        var entries = new Entries(store, type, key, steps);
        addUnique(steps, entries.columns(), entries::value);
      }
    }
    for (List<MappedColumn> columns : plain)
      addUnique(
          steps,
          columns,
          (step, given) -> changes(step.row, columns) ? value(step.row, columns, given) : null);
  }

  private void addUnique(
      List<Step> steps,
      List<MappedColumn> columns,
      BiFunction<Step, Boolean, @Nullable Object> values) {
    var released = new Index(steps, step -> values.apply(step, false));
    for (Step step : released.isEmpty() ? List.<Step>of() : steps) {
      Step before = released.find(values.apply(step, true));
      if (before != null && before != step)
        graph.connect(new Step.Edge(before, step, columns, false, Step.Need.LIKELY));
    }
  }

  private void addForeign(Tie tie) {
    List<MappedColumn> columns = tie.columns();
    List<MappedColumn> referenced = tie.parentColumns();
    if (columns.size() != referenced.size()) return;
    var coming =
        new Index(
            table(tie.parent()),
            step -> changes(step.row, referenced) ? value(step.row, referenced, true) : null);
    var going =
        new Index(
            table(tie.parent()),
            step -> changes(step.row, referenced) ? value(step.row, referenced, false) : null);
    if (coming.isEmpty() && going.isEmpty()) return;
    for (Step child : table(tie.child())) {
      boolean moves = child.verb != Row.Verb.UPDATE || child.row.moves(columns);
      Step parent = moves ? coming.find(value(child.row, columns, true)) : null;
      if (parent != null && parent != child)
        graph.connect(new Step.Edge(parent, child, columns, true, Step.Need.SURE));
      parent = going.find(value(child.row, columns, false));
      if (parent == child && store.dialect().deletesOwnParents()) continue;
      if (parent != null && moves)
        graph.connect(new Step.Edge(child, parent, columns, false, Step.Need.LIKELY));
      // An action would change the row before its own write could check it.
      else if (parent != null && parent != child)
        graph.connect(Step.Edge.plain(child, parent, Step.Need.WISH));
    }
  }

  /**
   * Makes a table's deletes wait for the rows that leave, or go from, any table that they cascade
   * to.
   */
  private void addGate(EntityType type) {
    List<Step> deletes = table(type).stream().filter(step -> step.verb == Row.Verb.DELETE).toList();
    if (deletes.isEmpty()) return;
    var gate = new Step(deletes.get(0).row, Row.Verb.DELETE, false, false);
    gate.gate = true;
    for (ForeignKey key : new Actions(store).deleting(type.place()).beyond) {
      for (EntityType child : tables.keySet()) {
        if (!child.place().equals(key.child())) continue;
        List<MappedColumn> columns = child.named(key.columns());
        for (Step step : table(child)) {
          var leaves = new Step.Edge(step, gate, columns, false, Step.Need.LIKELY);
          if (step.verb == Row.Verb.DELETE && child != type)
            graph.connect(Step.Edge.plain(step, gate, Step.Need.WISH));
          else if (step.verb == Row.Verb.DELETE
              ? holdsBackItsCascade(leaves, key)
              : step.verb == Row.Verb.UPDATE
                  && step.row.moves(columns)
                  && value(step.row, columns, false) != null) graph.connect(leaves);
        }
      }
    }
    if (gate.waiting > 0)
      deletes.forEach(step -> graph.connect(Step.Edge.plain(gate, step, Step.Need.LIKELY)));
  }

  /**
   * A row may point at one that its own cascade deletes, which some databases check before the row
   * itself has gone.
   */
  private boolean holdsBackItsCascade(Step.Edge leaves, ForeignKey key) {
    return key.onDelete() == ForeignKey.Action.NONE
        && !key.parent().equals(key.child())
        && leaves.before().outgoing.stream()
            .anyMatch(edge -> edge.columns().equals(leaves.columns()))
        && !graph.nullable(leaves, true).isEmpty();
  }

  /** Returns whether a row gives these columns a value, or takes one from them. */
  static boolean changes(Row row, List<MappedColumn> columns) {
    return row.verb != Row.Verb.UPDATE
        || row.differs(columns)
        || columns.stream().anyMatch(row::waits);
  }

  /**
   * Returns the value that a row has in these columns after its write, or before; null if none or
   * not known.
   */
  private static @Nullable Object value(Row row, List<MappedColumn> columns, boolean given) {
    if (columns.isEmpty() || row.verb == (given ? Row.Verb.DELETE : Row.Verb.INSERT)) return null;
    if (given && isUnknown(row, columns)) return null;
    return Tracker.key(columns, given ? row.current : row.stored);
  }

  /** Returns whether the database has yet to give one of these columns its value. */
  static boolean isUnknown(Row row, List<MappedColumn> columns) {
    for (MappedColumn column : columns) {
      if (row.waits(column) || (row.verb == Row.Verb.INSERT && column.model().generated()))
        return true;
    }
    return false;
  }

  private List<Step> table(EntityType type) {
    return Objects.requireNonNull(tables.get(type));
  }
}
