package dev.linnet.test.write.random;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linnet.DataContext;
import dev.linnet.Database;
import dev.linnet.Table;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A context with the objects that a program holds, beside the model of what it has done to them.
 */
final class Program implements AutoCloseable {
  /** One child's place in one foreign key. */
  record Place(String child, Design.Tie tie) {}

  final Design design;
  final Database database;
  final List<String> history = new ArrayList<>();
  private final List<Class<? extends Base>> classes;
  private final Connection connection;
  DataContext db;
  final Map<String, Base> objects = new LinkedHashMap<>();

  /** What is committed, what the open transaction has, and what the program wants. */
  World committed;

  World written;
  World wanted;

  // What has happened since the last commit.
  final Set<Place> keyed = new HashSet<>();
  final Set<Place> linked = new HashSet<>();

  /** Places whose ends may lag behind until a submit. */
  final Set<Place> lagging = new HashSet<>();

  /** Places that a submit has given a parent, which still counts after its rollback. */
  final Set<Place> adopted = new HashSet<>();

  /** Parents whose codes are in children's keys. */
  final Set<String> named = new HashSet<>();

  /** New objects that only an association leads to. */
  final Set<String> drafts = new LinkedHashSet<>();

  /** Objects whose deferred column the context may have read. */
  final Set<String> bodies = new HashSet<>();

  /** Whether the edits allow a refusal, as their order cannot be seen or cannot be kept. */
  boolean doubtful;

  /** Whether the objects' context is closed. */
  boolean detached;

  /** Whether a nested rollback has left changes that the model does not follow. */
  boolean stuck;

  /** Whether a reference may lead to an untracked twin, with which a graph cannot be attached. */
  boolean strangers;

  private int numbers = 100;

  Program(
      Database database, List<Class<? extends Base>> classes, World start, Connection connection) {
    this.design = start.design;
    this.database = database;
    this.classes = classes;
    this.connection = connection;
    committed = start;
    reopen();
  }

  DataContext context() {
    return connection == null ? new DataContext(database) : new DataContext(database, connection);
  }

  void reopen() {
    if (db != null) db.close();
    db = context();
    objects.clear();
    bodies.clear();
    strangers = false;
    written = committed.copy();
    wanted = committed.copy();
    settled();
  }

  /** Notes that nothing is pending, and nothing can become so again. */
  void settled() {
    List.of(keyed, linked, lagging, adopted, named, drafts).forEach(Set::clear);
    doubtful = false;
    objects.keySet().retainAll(wanted.things.keySet());
  }

  int number() {
    return numbers++;
  }

  @SuppressWarnings("AnnotateFormatMethod") // some formats leave arguments out
  void say(String format, Object... arguments) {
    history.add(format.formatted(arguments));
  }

  @SuppressWarnings("unchecked")
  Table<Base> table(DataContext context, Design.Kind kind) {
    return (Table<Base>) context.table(classes.get(kind.id()));
  }

  Table<Base> table(World.Thing thing) {
    return table(db, thing.kind);
  }

  /** Returns a thing's object, which is read only when it is first needed. */
  Base object(World.Thing thing) {
    String name = thing.name;
    if (!objects.containsKey(name))
      objects.put(name, table(thing).single(row -> row.name.equals(name)));
    return objects.get(name);
  }

  Base create(World.Thing thing) {
    try {
      Base object = classes.get(thing.kind.id()).getConstructor().newInstance();
      object.name = thing.name;
      object.code = thing.code;
      object.body.set(thing.body);
      if (thing.hasNote()) object.notes.add(new Base.Note());
      if (thing.kind.key() != Design.Key.GENERATED) object.set("id", thing.id());
      if (design.zoned()) object.set("zone", thing.zone);
      return object;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(thing.name, e);
    }
  }

  /** Compares the objects with the model: all their ends, or only those that are loaded. */
  void check(boolean load) {
    for (World.Thing thing : wanted.staying()) {
      Base object = load ? object(thing) : objects.get(thing.name);
      if (object == null) continue;
      assertThat(List.of(object.n, object.code, object.flag))
          .as("members of %s", thing)
          .isEqualTo(List.of(thing.n, thing.code, thing.flag));
      if (object.body.isLoaded())
        assertThat(object.body.get()).as("body of %s", thing).isEqualTo(thing.body);
      for (Design.Tie tie : design.ties()) {
        if (tie.child() == thing.kind
            && tie.form().hasReference()
            && isSure(thing.name, tie)
            && (load || object.ref(tie.up()).isLoaded()))
          assertThat(String.valueOf(object.ref(tie.up()).get()))
              .as("%s.%s", thing, tie.up())
              .isEqualTo(String.valueOf(thing.parents.get(tie)));
        if (tie.parent() == thing.kind) checkChildren(thing, object, tie, load);
      }
    }
  }

  private void checkChildren(World.Thing thing, Base object, Design.Tie tie, boolean load) {
    Stream<Base> held;
    if (tie.form().hasSet() && (load || object.all(tie.down()).isLoaded()))
      held = object.all(tie.down()).stream();
    else if (tie.form() == Design.Form.ONE_TO_ONE && (load || object.ref(tie.down()).isLoaded()))
      held = Stream.ofNullable(object.ref(tie.down()).get());
    else return;
    assertThat(held.map(child -> child.name).filter(name -> isSure(name, tie)))
        .as("%s.%s", thing, tie.down())
        .containsExactlyInAnyOrderElementsOf(
            wanted.children(thing, tie).stream()
                .map(child -> child.name)
                .filter(name -> isSure(name, tie))
                .toList());
  }

  /** An object that is being deleted leaves its sets at the submit. */
  private boolean isSure(String child, Design.Tie tie) {
    World.Thing thing = wanted.things.get(child);
    return !lagging.contains(new Place(child, tie)) && (thing == null || !thing.isGoing());
  }

  @Override
  public void close() {
    db.close();
  }
}
