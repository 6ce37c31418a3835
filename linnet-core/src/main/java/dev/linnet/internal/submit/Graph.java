package dev.linnet.internal.submit;

import dev.linnet.LinnetException;
import dev.linnet.internal.catalog.MappedColumn;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Orders the rows' statements, and breaks a cycle by writing null first where a column allows it.
 */
final class Graph {
  private final List<Step> steps = new ArrayList<>();
  // The steps that wait for nothing, under the first of each verb and table.
  private final TreeMap<Step, List<Step>> ready = new TreeMap<>(Step.GROUPS);
  private final Set<Step.Edge> cut = Collections.newSetFromMap(new IdentityHashMap<>());
  private int firstOpen;

  private Graph() {}

  /**
   * Returns the statements in groups: those of a group have one verb and table, and wait for none
   * of each other.
   */
  static List<List<Step>> order(Collection<Row> rows, Store store) {
    var graph = new Graph();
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
      for (Step step : group) {
        step.done = true;
        for (Step.Edge edge : step.outgoing) {
          if (!cut.contains(edge)) release(edge);
        }
      }
      left -= group.size();
      groups.add(group);
    }
    return groups;
  }

  private void ready(Step step) {
    ready.computeIfAbsent(step, first -> new ArrayList<>()).add(step);
  }

  private void release(Step.Edge edge) {
    if (--edge.after().waiting == 0) ready(edge.after());
  }

  /** Removes one edge of one cycle, and returns how many steps that added. */
  private int breakCycle() {
    List<Step.Edge> cycle = cycle();
    Step.Edge edge =
        cycle.stream()
            .filter(e -> e.columns().stream().anyMatch(MappedColumn::isNullable))
            .findFirst()
            .orElse(null);
    boolean splits = edge != null;
    // A constraint may be deferred, so the database has the last word on all but a key that does
    // not exist yet.
    if (edge == null)
      edge = cycle.stream().filter(e -> !e.sure()).findFirst().orElseThrow(() -> refusal(cycle));
    if (splits) split(edge);
    cut.add(edge);
    release(edge);
    return splits ? 1 : 0;
  }

  private void split(Step.Edge edge) {
    Set<MappedColumn> nullable =
        edge.columns().stream().filter(MappedColumn::isNullable).collect(Collectors.toSet());
    Step own = edge.takes() ? edge.after() : edge.before();
    var extra = new Step(own.row, Row.Verb.UPDATE, false, !edge.takes());
    steps.add(extra);
    Step nulling = edge.takes() ? own : extra;
    nulling.nulled =
        Stream.concat(nulling.nulled.stream(), nullable.stream()).collect(Collectors.toSet());
    if (edge.takes()) extra.fills = nullable;
    for (Step other : new LinkedHashSet<>(List.of(edge.before(), edge.after()))) {
      connect(
          edge.takes()
              ? new Step.Edge(other, extra, List.of(), true, true)
              : new Step.Edge(extra, other, List.of(), false, true));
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
