package dev.linnet.test.write.random;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linnet.EntitySet;
import dev.linnet.test.write.random.Design.Tie;
import dev.linnet.test.write.random.World.Thing;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** One random edit, made to the objects and to the model. */
record Edits(Program p, Random random) {
  void one() {
    Thing thing = pick(p.wanted.staying());
    Tie tie = thing == null ? null : pick(p.design.from(thing.kind));
    int choice = random.nextInt(16);
    if (thing == null || choice < 3) create(pick(p.design.kinds()));
    else if (choice < 8 && tie != null) move(thing, tie);
    else if (choice < 10 && tie != null) clear(thing, tie);
    else if (choice < 12) delete(thing);
    else if (choice < 14) recode(thing);
    else if (choice == 14 && !p.detached) body(thing);
    else {
      p.say("%s.n++", thing);
      p.object(thing).set("n", ++thing.n);
    }
  }

  private <T> T pick(List<T> choices) {
    return choices.isEmpty() ? null : choices.get(random.nextInt(choices.size()));
  }

  private void create(Design.Kind kind) {
    var thing = new Thing(kind, p.number(), p.design.zoned() ? (Integer) 1 : null);
    if (p.design.from(kind).stream()
        .anyMatch(tie -> tie.required() && parents(thing, tie).isEmpty())) return;
    p.say("new %s", thing);
    p.objects.put(thing.name, p.create(thing));
    p.wanted.things.put(thing.name, thing);
    p.bodies.add(thing.name);
    p.drafts.add(thing.name);
    boolean reached = false;
    if (random.nextBoolean() && !p.detached) ask(thing);
    for (Tie tie : p.design.from(kind)) {
      Thing parent = pick(parents(thing, tie));
      if (parent != null && (tie.required() || random.nextBoolean()))
        reached |= join(thing, tie, parent) && parent != thing;
    }
    // Or a stored child leads to it.
    Thing child =
        pick(
            p.wanted.staying().stream()
                .filter(
                    c ->
                        c != thing
                            && !p.drafts.contains(c.name)
                            && Objects.equals(c.zone, thing.zone))
                .toList());
    Tie tie =
        child == null
            ? null
            : pick(
                p.design.from(child.kind).stream()
                    .filter(t -> t.parent() == kind && t.form().hasReference())
                    .toList());
    if (!reached
        && tie != null
        && tie.form() != Design.Form.ONE_TO_ONE
        && p.drafts.equals(Set.of(thing.name))) {
      p.say("%s.%s = %s", child, tie.up(), thing);
      p.object(child).ref(tie.up()).set(p.object(thing));
      note(child, tie, thing, false, !tie.form().inStep());
      reached = true;
    }
    // A child that goes with an orphan leads to nothing.
    boolean orphans = p.wanted.things.values().stream().anyMatch(other -> !other.lost.isEmpty());
    if ((!reached || orphans) && !p.detached) ask(thing);
  }

  private void ask(Thing thing) {
    if (!p.drafts.remove(thing.name) || thing.isGoing()) return;
    p.say("insert %s", thing);
    p.table(thing).insertOnSubmit(p.object(thing));
  }

  /** An edit that takes something away could leave a new object that nothing leads to. */
  void askAll() {
    if (!p.detached) List.copyOf(p.drafts).forEach(name -> ask(p.wanted.things.get(name)));
  }

  private List<Thing> parents(Thing child, Tie tie) {
    return p.wanted.candidates(tie, child.zone).stream()
        .filter(parent -> tie.form() != Design.Form.KEY_ONLY || hasKey(parent, tie))
        .toList();
  }

  /**
   * A generated key is known once it is written; one that no association stands for must also stay.
   */
  private boolean hasKey(Thing parent, Tie tie) {
    World known = tie.form() == Design.Form.KEY_ONLY ? p.committed : p.written;
    // A code that was another row's would look like no change.
    boolean taken =
        tie.byCode()
            && Stream.of(p.committed, p.written)
                .flatMap(world -> world.things.values().stream())
                .anyMatch(t -> t.code.equals(parent.code) && !t.name.equals(parent.name));
    return !taken
        && !p.drafts.contains(parent.name)
        && (known.things.containsKey(parent.name)
            || (parent.kind.key() != Design.Key.GENERATED
                && !tie.byCode()
                && parent.key == parent.number));
  }

  private void move(Thing child, Tie tie) {
    Thing parent = pick(parents(child, tie));
    if (parent == null) return;
    askAll();
    join(child, tie, parent);
  }

  /** Returns whether the parent now leads to the child. */
  private boolean join(Thing child, Tie tie, Thing parent) {
    Design.Form form = tie.form();
    int way = random.nextInt(8);
    if (form == Design.Form.KEY_ONLY
        || (way < 2
            && form != Design.Form.ONE_TO_ONE
            && hasKey(parent, tie)
            && isVisible(child, tie, parent))) {
      if (way == 0
          && form.hasSet()
          && isNews(child, tie, parent)
          && canRemove(child, tie)
          && p.written.things.containsKey(child.name)) remove(child, tie);
      Object key =
          tie.byCode() || parent.kind.key() != Design.Key.GENERATED
              ? parent.spelt(tie, random)
              : p.object(parent).get("id");
      p.say("%s.%s = %s, of %s", child, tie.key(), key, parent);
      p.object(child).set(tie.key(), key);
      if (tie.byCode()) p.named.add(parent.name);
      note(child, tie, parent, true, true);
      return false;
    }
    if (form == Design.Form.ONE_TO_ONE) {
      askAll();
      p.wanted.children(parent, tie).stream()
          .filter(old -> old != child)
          .forEach(old -> note(old, tie, null, false, p.detached));
    }
    Thing was = p.committed.things.get(parent.name);
    boolean elsewhere =
        way == 2
            && form.hasReference()
            && form != Design.Form.ONE_TO_ONE
            && !p.detached
            && was != null
            && was.code.equals(parent.code)
            && p.written.things.get(parent.name).code.equals(parent.code)
            && parent.kind.key() == Design.Key.GENERATED;
    boolean byReference =
        elsewhere || form == Design.Form.REFERENCE || (form.hasReference() && random.nextBoolean());
    p.say(
        byReference ? "%s.%s = %s%s" : "%3$s.%5$s += %1$s",
        child,
        tie.up(),
        parent,
        elsewhere ? " untracked" : "",
        tie.down());
    if (elsewhere) p.named.add(parent.name);
    p.strangers |= elsewhere;
    if (byReference)
      p.object(child).ref(tie.up()).set(elsewhere ? stranger(parent) : p.object(parent));
    else if (form.hasSet()) p.object(parent).all(tie.down()).add(p.object(child));
    else p.object(parent).ref(tie.down()).set(p.object(child));
    note(child, tie, parent, false, elsewhere || !form.inStep() || p.detached);
    return !elsewhere && (form.inStep() || !byReference) && !p.drafts.contains(parent.name);
  }

  /** Returns a row as read untracked, or as another tier would send it. */
  private Base stranger(Thing thing) {
    String name = thing.name;
    Base read = p.table(thing).untracked().single(row -> row.name.equals(name));
    if (random.nextBoolean()) return read;
    p.say("  (built by hand)");
    Base built = p.create(thing);
    built.set("id", read.get("id"));
    return built;
  }

  /** Deletes a row through an object that the context has never seen. */
  void deleteStranger() {
    Thing thing = pick(p.wanted.staying());
    if (thing == null) return;
    String name = thing.name;
    p.say("delete %s, read untracked", thing);
    p.objects.put(name, p.table(thing).untracked().single(row -> row.name.equals(name)));
    p.table(thing).deleteOnSubmit(p.object(thing));
    thing.deleted = true;
  }

  /** Replaces a parent with a new object that has its key, and that takes over its children. */
  void replace() {
    Thing old =
        pick(
            p.wanted.staying().stream()
                .filter(
                    t -> t.kind.key() != Design.Key.GENERATED && !t.parents.containsValue(t.name))
                .toList());
    if (old == null
        || p.design.ties().stream()
            .anyMatch(
                tie ->
                    tie.form() == Design.Form.KEY_ONLY && !p.wanted.children(old, tie).isEmpty()))
      return;
    var fresh = new Thing(old.kind, p.number(), old.key, old.zone);
    if (p.design.from(old.kind).stream()
        .anyMatch(tie -> tie.required() && parents(fresh, tie).isEmpty())) return;
    p.say("new %s, with the key of %s", fresh, old);
    p.objects.put(fresh.name, p.create(fresh));
    p.wanted.things.put(fresh.name, fresh);
    p.bodies.add(fresh.name);
    p.drafts.add(fresh.name);
    for (Tie tie : p.design.ties()) {
      if (tie.child() == old.kind && tie.required()) join(fresh, tie, pick(parents(fresh, tie)));
      for (Thing child : p.wanted.children(old, tie)) {
        join(child, tie, fresh);
        p.doubtful |= tie.required();
      }
    }
    ask(fresh);
    p.say("delete %s", old);
    p.table(old).deleteOnSubmit(p.object(old));
    old.deleted = true;
  }

  /**
   * Assigning a key the value that it has, or had when it was read, cannot be told from leaving it
   * alone.
   */
  private boolean isVisible(Thing child, Tie tie, Thing parent) {
    return !p.linked.contains(new Program.Place(child.name, tie)) || isNews(child, tie, parent);
  }

  private boolean isNews(Thing child, Tie tie, Thing parent) {
    String name = parent == null ? null : parent.name;
    return Stream.of(p.committed, p.written)
        .noneMatch(world -> Objects.equals(name, parent(world, child, tie)));
  }

  private static String parent(World world, Thing child, Tie tie) {
    return world.things.containsKey(child.name)
        ? world.things.get(child.name).parents.get(tie)
        : null;
  }

  private void clear(Thing child, Tie tie) {
    if (!child.parents.containsKey(tie)
        || (tie.required()
            && !tie.deleteOnNull()
            && (random.nextInt(8) > 0 || !p.committed.things.containsKey(child.name)))) return;
    askAll();
    Design.Form form = tie.form();
    boolean lags = !form.inStep() || p.detached;
    if ((form == Design.Form.TWO_WAY || form == Design.Form.SET)
        && random.nextBoolean()
        && canRemove(child, tie)) {
      remove(child, tie);
      note(child, tie, null, false, lags);
      // A one-way set that only held it for a while takes nothing from it.
      if (form == Design.Form.SET
          && p.written.things.containsKey(child.name)
          && parent(p.written, child, tie) == null
          && !p.adopted.contains(new Program.Place(child.name, tie))) child.lost.remove(tie);
    } else if (form.hasReference()
        && (tie.required()
            || tie.deleteOnNull()
            || form == Design.Form.ONE_TO_ONE
            || random.nextInt(4) > 0)) {
      // A reference that never showed a parent cannot lose it.
      if (tie.deleteOnNull()
          && parent(p.written, child, tie) == null
          && p.lagging.contains(new Program.Place(child.name, tie))) return;
      p.say("%s.%s = null", child, tie.up());
      p.object(child).ref(tie.up()).set(null);
      note(child, tie, null, false, lags);
    } else if (!tie.required() && !tie.deleteOnNull() && isVisible(child, tie, null)) {
      p.say("%s.%s = null", child, tie.key());
      p.object(child).set(tie.key(), null);
      note(child, tie, null, true, true);
    }
    if (child.isGoing()) haunt(child);
  }

  private boolean canRemove(Thing child, Tie tie) {
    Thing parent = p.wanted.things.get(child.parents.get(tie));
    return parent != null && shows(parent, tie, child);
  }

  private boolean shows(Thing parent, Tie tie, Thing child) {
    EntitySet<Base> set = p.object(parent).all(tie.down());
    return (set.isLoaded() || !p.detached) && set.contains(p.object(child));
  }

  /** Takes a child out of every set that shows it. */
  private void remove(Thing child, Tie tie) {
    for (Thing parent : p.wanted.things.values()) {
      boolean held =
          p.objects.containsKey(parent.name) || parent.name.equals(parent(p.written, child, tie));
      if (parent.kind != tie.parent() || !held || !shows(parent, tie, child)) continue;
      p.say("%s.%s -= %s", parent, tie.down(), child);
      p.object(parent).all(tie.down()).remove(p.object(child));
    }
    p.linked.add(new Program.Place(child.name, tie));
  }

  private void note(Thing child, Tie tie, Thing parent, boolean byKey, boolean lags) {
    var place = new Program.Place(child.name, tie);
    if (parent == null) child.parents.remove(tie);
    else child.parents.put(tie, parent.name);
    if (parent == null && tie.deleteOnNull()) child.lost.add(tie);
    else child.lost.remove(tie);
    (byKey ? p.keyed : p.linked).add(place);
    if (lags) p.lagging.add(place);
    p.doubtful |= p.keyed.contains(place) && p.linked.contains(place);
  }

  private void delete(Thing thing) {
    if (p.detached && !p.written.things.containsKey(thing.name)) return;
    askAll();
    for (Tie tie : p.design.ties()) {
      boolean stays =
          tie.action() != Design.Action.NO_ACTION
              && p.committed.things.containsKey(thing.name)
              && random.nextInt(4) > 0;
      for (Thing child : stays ? List.<Thing>of() : p.wanted.children(thing, tie)) {
        Thing other = pick(parents(child, tie).stream().filter(parent -> parent != thing).toList());
        if (child.isGoing() || child == thing) continue;
        if (other != null && random.nextBoolean()) join(child, tie, other);
        else clear(child, tie);
      }
    }
    boolean isNew = !p.committed.things.containsKey(thing.name);
    if (thing.isGoing() || (isNew && p.wanted.hasChildren(thing))) return;
    p.say("delete %s", thing);
    thing.deleted = true;
    if (!isNew) haunt(thing);
    if (!p.detached) p.table(thing).deleteOnSubmit(p.object(thing));
  }

  /** Gives an object that is going a new child, which must go with it. */
  private void haunt(Thing parent) {
    Tie tie =
        pick(
            p.design.ties().stream()
                .filter(t -> t.parent() == parent.kind && t.form().hasSet())
                .toList());
    if (tie == null
        || p.detached
        || (!parent.deleted && !p.committed.things.containsKey(parent.name))
        || random.nextInt(3) > 0) return;
    // It would else be wanted after all, if the parent is found a new place.
    if (!parent.deleted && tie.child() == parent.kind) return;
    var ghost = new Thing(tie.child(), p.number(), parent.zone);
    p.say("%s.%s += new %s", parent, tie.down(), ghost);
    p.object(parent).all(tie.down()).add(p.create(ghost));
    ghost.deleted = true;
    p.wanted.things.put(ghost.name, ghost);
  }

  private void recode(Thing thing) {
    List<Thing> free =
        p.wanted.staying().stream()
            .filter(t -> t.kind == thing.kind && !p.named.contains(t.name))
            .toList();
    Thing other = pick(free);
    if (!free.contains(thing)) return;
    boolean referred =
        p.design.ties().stream().anyMatch(tie -> tie.byCode() && tie.parent() == thing.kind);
    String taken = other.code;
    if (other != thing && thing.kind.unique() == Design.Unique.PARTIAL && other.flag == 1) {
      set(other, other.code, 0);
      set(thing, taken, 1);
    } else if (other != thing && thing.kind.unique() != Design.Unique.PARTIAL) {
      // A code that children follow cannot be null on the way, so it cannot go round in a circle.
      p.doubtful |= referred;
      set(other, random.nextBoolean() ? thing.code : "c" + p.number(), other.flag);
      set(
          thing,
          thing.kind.unique() == Design.Unique.EXPRESSION ? taken.toUpperCase(Locale.ROOT) : taken,
          thing.flag);
    } else {
      set(thing, "c" + p.number(), 1);
    }
  }

  private void set(Thing thing, String code, int flag) {
    p.say("%s.code = %s, flag = %d", thing, code, flag);
    thing.code = code;
    thing.flag = flag;
    p.object(thing).set("code", code);
    p.object(thing).set("flag", flag);
  }

  private void body(Thing thing) {
    boolean reads = random.nextBoolean();
    p.say(reads ? "read %s.body" : "set %s.body", thing);
    p.bodies.add(thing.name);
    if (reads) {
      assertThat(p.object(thing).body.get()).as("body of %s", thing).isEqualTo(thing.body);
      return;
    }
    thing.body = "b" + p.number();
    p.object(thing).body.set(thing.body);
  }
}
