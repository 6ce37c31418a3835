package dev.linnet.test.write.random;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;

/** The model: what is true of each row, by name, and what a submit makes of that. */
final class World {
  /** A row, or an object that is to be one. */
  static final class Thing {
    final Design.Kind kind;
    final int number;
    final int key;
    final String name;
    final Integer zone;
    int n;
    String code;
    int flag;
    String body;
    Map<Design.Tie, String> parents = new LinkedHashMap<>();

    /** The deleteOnNull associations in which it has lost its parent. */
    Set<Design.Tie> lost = new HashSet<>();

    boolean deleted;

    Thing(Design.Kind kind, int number, Integer zone) {
      this(kind, number, number, zone);
    }

    Thing(Design.Kind kind, int number, int key, Integer zone) {
      this.key = key;
      this.kind = kind;
      this.number = number;
      this.name = "abc".charAt(kind.id()) + "" + number;
      this.zone = zone;
      this.code = "c" + number;
      this.body = "b" + number;
    }

    Object id() {
      return kind.key() == Design.Key.CASE_BLIND ? "K" + key : (Object) key;
    }

    /** Returns what a child's key is to hold, in any case that the database accepts. */
    Object spelt(Design.Tie tie, Random random) {
      // SQLite compares a row's key with its own exactly.
      return tie.byCode()
          ? code
          : kind.key() == Design.Key.CASE_BLIND && tie.child() != kind && random.nextBoolean()
              ? "k" + key
              : id();
    }

    /** Returns whether the program gives its new object a note. */
    boolean hasNote() {
      return number % 2 == 0;
    }

    boolean isGoing() {
      return deleted || !lost.isEmpty();
    }

    Thing copy() {
      var copy = new Thing(kind, number, key, zone);
      copy.n = n;
      copy.code = code;
      copy.flag = flag;
      copy.body = body;
      copy.parents = new LinkedHashMap<>(parents);
      copy.lost = new HashSet<>(lost);
      copy.deleted = deleted;
      return copy;
    }

    @Override
    public String toString() {
      return name;
    }
  }

  /**
   * What a submit leads to.
   *
   * @param world null if the database cannot hold it
   * @param doubtful whether a refusal is right too
   */
  record Outcome(World world, boolean doubtful) {}

  final Design design;
  final Map<String, Thing> things = new LinkedHashMap<>();

  World(Design design) {
    this.design = design;
  }

  static World draw(Design design, Random random) {
    var world = new World(design);
    for (Design.Kind kind : design.kinds()) {
      for (int i = 0; i < 3; i++) {
        var thing =
            new Thing(
                kind, world.things.size() + 1, design.zoned() ? (Integer) (i == 2 ? 2 : 1) : null);
        thing.flag = random.nextInt(2);
        world.things.put(thing.name, thing);
      }
    }
    for (Thing thing : world.things.values()) {
      for (Design.Tie tie : design.from(thing.kind)) {
        List<Thing> parents =
            world.candidates(tie, thing.zone).stream()
                .filter(
                    p -> tie.form() != Design.Form.ONE_TO_ONE || world.children(p, tie).isEmpty())
                .toList();
        if (!parents.isEmpty() && (tie.required() || random.nextInt(4) > 0))
          thing.parents.put(tie, parents.get(random.nextInt(parents.size())).name);
      }
    }
    return world;
  }

  World copy() {
    var copy = new World(design);
    things.forEach((name, thing) -> copy.things.put(name, thing.copy()));
    return copy;
  }

  List<Thing> staying() {
    return things.values().stream().filter(thing -> !thing.isGoing()).toList();
  }

  List<Thing> candidates(Design.Tie tie, Integer zone) {
    return staying().stream()
        .filter(p -> p.kind == tie.parent() && Objects.equals(p.zone, zone))
        .toList();
  }

  List<Thing> children(Thing parent, Design.Tie tie) {
    return things.values().stream()
        .filter(child -> parent.name.equals(child.parents.get(tie)))
        .toList();
  }

  boolean hasChildren(Thing parent) {
    return things.values().stream().anyMatch(child -> child.parents.containsValue(parent.name));
  }

  /** Applies the deletes, with all that follows from them. */
  Outcome submitted(World before) {
    World next = copy();
    var gone = new LinkedHashSet<Thing>();
    next.things.values().stream().filter(Thing::isGoing).forEach(gone::add);
    var orphans = new ArrayDeque<>(gone.stream().filter(thing -> !thing.deleted).toList());
    while (!orphans.isEmpty()) {
      Thing orphan = orphans.poll();
      for (Design.Tie tie : design.ties()) {
        boolean follows =
            tie.action() == Design.Action.NO_ACTION && tie.form() != Design.Form.REFERENCE;
        if (tie.deleteOnNull())
          next.children(orphan, tie).stream()
              .filter(child -> follows || !before.things.containsKey(child.name))
              .filter(gone::add)
              .forEach(orphans::add);
      }
    }
    Set<Thing> written = Set.copyOf(gone);
    for (var todo = new ArrayDeque<>(gone); !todo.isEmpty(); ) {
      Thing parent = todo.poll();
      for (Design.Tie tie : design.ties()) {
        if (tie.action() == Design.Action.CASCADE)
          next.children(parent, tie).stream().filter(gone::add).forEach(todo::add);
      }
    }

    boolean valid = true;
    boolean doubtful = false;
    for (Thing child : next.things.values()) {
      Thing was = before.things.get(child.name);
      for (Design.Tie tie : design.from(child.kind)) {
        Thing parent = next.things.get(child.parents.get(tie));
        boolean moved =
            was == null || !Objects.equals(was.parents.get(tie), child.parents.get(tie));
        valid &= parent != null || !tie.required() || written.contains(child);
        // What goes anyway is not moved first, and a move is never turned into a delete.
        doubtful |=
            moved
                && (gone.contains(parent)
                    || (gone.contains(child) && !child.isGoing())
                    || (was != null && gone.contains(child) && gone.size() > 1));
        if (!gone.contains(parent)) continue;
        if (moved && !gone.contains(child)) valid = false;
        boolean otherwise =
            design.from(child.kind).stream()
                .anyMatch(t -> t != tie && gone.contains(next.things.get(child.parents.get(t))));
        if (moved && was != null && !child.isGoing() && !otherwise) valid = false;
        if (tie.action() == Design.Action.SET_NULL && !gone.contains(child))
          child.parents.remove(tie);
        if (tie.action() != Design.Action.NO_ACTION) continue;
        valid &= gone.contains(child);
        // Databases differ in when they check a key within a cascade.
        doubtful |= !written.contains(child) || !written.contains(parent);
      }
    }
    next.things.values().removeAll(gone);
    return new Outcome(valid && next.isUnique() ? next : null, doubtful);
  }

  private boolean isUnique() {
    var seen = new HashSet<List<Object>>();
    for (Thing thing : things.values()) {
      Design.Unique index = thing.kind.unique();
      String code =
          index == Design.Unique.EXPRESSION ? thing.code.toLowerCase(Locale.ROOT) : thing.code;
      if ((index != Design.Unique.PARTIAL || thing.flag == 1)
          && !seen.add(List.of(thing.kind, code))) return false;
    }
    return true;
  }

  List<Tables.Line> lines() {
    var lines = new ArrayList<Tables.Line>();
    for (Thing t : things.values()) {
      List<Design.Tie> ties = design.from(t.kind);
      lines.add(
          new Tables.Line(
              t.name,
              t.n,
              t.code,
              t.flag,
              t.body,
              t.zone,
              ties.isEmpty() ? null : t.parents.get(ties.get(0)),
              ties.size() < 2 ? null : t.parents.get(ties.get(1))));
    }
    lines.sort(Comparator.comparing(Tables.Line::name));
    return lines;
  }
}
