package dev.linnet.internal.submit;

import dev.linnet.DatabaseException;
import dev.linnet.LinnetException;
import dev.linnet.internal.catalog.MappedColumn;
import dev.linnet.internal.dialect.ForeignKey;
import dev.linnet.internal.model.Property;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Orders the rows' statements, and breaks a cycle by writing null first where a column allows it.
 */
final class Graph {
  private final List<Step> steps = new ArrayList<>();
  // The steps that wait for nothing, under the first of each verb and table.
  private final TreeMap<Step, List<Step>> ready = new TreeMap<>(Step.GROUPS);
  private final Set<Step.Edge> cut = Collections.newSetFromMap(new IdentityHashMap<>());
  private int firstOpen;

  private final Store store;

  private Graph(Store store) {
    this.store = store;
  }

  /**
   * Returns the statements in groups: those of a group have one verb and table, and wait for none
   * of each other.
   */
  static List<List<Step>> order(List<Row> rows, Store store) {
    Unread.read(store, rows);
    var graph = new Graph(store);
    for (Row row : rows) graph.steps.add(new Step(row, row.verb, true, false));
    new Dependencies(graph, graph.steps, store).add();
    return graph.groups();
  }

  void connect(Step.Edge edge) {
    edge.before().outgoing.add(edge);
    edge.after().incoming.add(edge);
    edge.after().waiting++;
  }

  private List<List<Step>> groups() {
    for (Step step : steps) {
      if (step.waiting == 0) ready(step);
    }
    var groups = new ArrayList<List<Step>>();
    for (int left = steps.size(); left > 0; ) {
      while (ready.isEmpty()) left += breakCycle();
      List<Step> group = Objects.requireNonNull(ready.pollFirstEntry()).getValue();
      group.sort(Step::compareRows);
      group.forEach(this::finish);
      left -= group.size();
      groups.add(group);
    }
    return groups;
  }

  private void finish(Step step) {
    step.done = true;
    for (Step.Edge edge : step.outgoing) {
      if (!cut.contains(edge)) release(edge);
    }
  }

  private void ready(Step step) {
    if (step.gate) finish(step);
    else ready.computeIfAbsent(step, first -> new ArrayList<>()).add(step);
  }

  private void release(Step.Edge edge) {
    if (--edge.after().waiting == 0) ready(edge.after());
  }

  /** Removes one edge of one cycle, and returns how many steps that added. */
  private int breakCycle() {
    List<Step.Edge> cycle = cycle();
    Step.Edge edge = first(cycle, e -> e.need() == Step.Need.WISH);
    if (edge == null) edge = first(cycle, e -> !nullable(e, true).isEmpty());
    if (edge == null) edge = first(cycle, e -> !nullable(e, false).isEmpty());
    boolean splits = edge != null && edge.need() != Step.Need.WISH;
    // The database has the last word on all but a key that does not exist yet.
    if (edge == null) edge = first(cycle, e -> e.need() == Step.Need.LIKELY && e.before().gate);
    if (edge == null) edge = first(cycle, e -> e.need() == Step.Need.LIKELY);
    if (edge == null) throw refusal(cycle);
    if (splits) split(edge);
    else if (!edge.columns().isEmpty()) edge.after().jumped = edge.columns();
    cut.add(edge);
    release(edge);
    return splits ? 1 : 0;
  }

  private static Step.@Nullable Edge first(List<Step.Edge> cycle, Predicate<Step.Edge> test) {
    return cycle.stream().filter(test).findFirst().orElse(null);
  }

  /**
   * Returns the columns that may be null for a while. A null that a foreign key passed on to
   * children would stay.
   *
   * @param choosy whether to leave out all that children point at, as the database would refuse if
   *     there are any
   */
  Set<MappedColumn> nullable(Step.Edge edge, boolean choosy) {
    Row row = (edge.takes() ? edge.after() : edge.before()).row;
    Set<MappedColumn> columns =
        edge.columns().stream()
            .filter(c -> c.isNullable() && !c.model().generated())
            .collect(Collectors.toSet());
    for (ForeignKey key :
        columns.isEmpty() ? List.<ForeignKey>of() : store.referring(row.type.place())) {
      if (choosy || (key.onUpdate() != ForeignKey.Action.NONE && row.verb != Row.Verb.INSERT))
        columns.removeIf(c -> key.parentColumns().stream().anyMatch(c.name()::equalsIgnoreCase));
    }
    return columns;
  }

  private void split(Step.Edge edge) {
    Set<MappedColumn> nullable = nullable(edge, !nullable(edge, true).isEmpty());
    Step own = edge.takes() ? edge.after() : edge.before();
    var extra = new Step(own.row, Row.Verb.UPDATE, false, !edge.takes());
    steps.add(extra);
    Step nulling = edge.takes() ? own : extra;
    nulling.nulled =
        Stream.concat(nulling.nulled.stream(), nullable.stream()).collect(Collectors.toSet());
    if (edge.takes()) extra.fills = Set.copyOf(edge.columns());
    for (Step other : new LinkedHashSet<>(List.of(edge.before(), edge.after()))) {
      connect(
          edge.takes()
              ? Step.Edge.plain(other, extra, Step.Need.SURE)
              : Step.Edge.plain(extra, other, Step.Need.SURE));
    }
    if (!edge.takes()) ready(extra);
  }

  private List<Step.Edge> cycle() {
    while (steps.get(firstOpen).done) firstOpen++;
    var path = new ArrayList<Step.Edge>();
    var positions = new IdentityHashMap<Step, Integer>();
    Step step = steps.get(firstOpen);
    while (!positions.containsKey(step)) {
      positions.put(step, path.size());
      Step.Edge edge =
          step.incoming.stream()
              .filter(e -> !e.before().done && !cut.contains(e))
              .findFirst()
              .orElseThrow();
      path.add(edge);
      step = edge.before();
    }
    return path.subList(positions.get(step), path.size());
  }

  /**
   * Adds the likely cause to the failure of steps, if one of them was part of a cycle that could
   * not be broken.
   */
  static DatabaseException explained(DatabaseException e, List<Step> steps) {
    List<Property> members =
        steps.stream()
            .flatMap(step -> step.jumped.stream())
            .map(MappedColumn::property)
            .distinct()
            .toList();
    if (members.isEmpty()
        || e.reason() != DatabaseException.Reason.OTHER
        || !(e.getCause() instanceof SQLException cause)) return e;
    String advice =
        "Rows of this submit wait for each other through "
            + members
            + ", which cannot be null on the way. Submit a spare value first. ";
    return new DatabaseException(
        new SQLException(
            advice + cause.getMessage(), cause.getSQLState(), cause.getErrorCode(), cause),
        e.sql());
  }

  private static LinnetException refusal(List<Step.Edge> cycle) {
    List<String> members =
        cycle.stream()
            .flatMap(edge -> edge.columns().stream())
            .map(column -> column.property().toString())
            .distinct()
            .toList();
    return new LinnetException(
        "These rows need each other to be written first, through "
            + members
            + ", none of which can be null. Make one of them nullable.");
  }
}
