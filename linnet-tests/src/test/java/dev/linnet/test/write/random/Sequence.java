package dev.linnet.test.write.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.linnet.ChangeConflictException;
import dev.linnet.DataContext;
import dev.linnet.EntityWriter;
import dev.linnet.Isolation;
import dev.linnet.LinnetException;
import dev.linnet.test.support.Sneaky;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** Runs steps, each drawn from a seed of its own so that a failing sequence can be shortened. */
final class Sequence {
  /** Gives each new object a note, and fails when it is told to. */
  static final class Writer implements EntityWriter<Base> {
    int countdown = -1;
    Throwable failure;

    @Override
    public void insert(DataContext db, Base row, Runnable standard) {
      var note = new Base.Note();
      note.written = 1;
      row.notes.add(note);
      write(standard);
    }

    @Override
    public void update(DataContext db, Base row, Base original, Runnable standard) {
      write(standard);
    }

    @Override
    public void delete(DataContext db, Base row, Runnable standard) {
      write(standard);
    }

    private void write(Runnable standard) {
      standard.run();
      if (countdown-- == 0) Sneaky.raise(failure);
    }
  }

  private static final class Abort extends Exception {
    private static final long serialVersionUID = 1;
  }

  private final Program p;
  private final Tables tables;
  private final Writer writer;
  private final Connection connection;
  private final Iterator<Long> seeds;
  private final Map<String, Integer> counts;
  private final Set<String> submittedDrafts = new LinkedHashSet<>();
  private int depth;

  /**
   * @param connection the caller's own, with a transaction open; or null
   */
  Sequence(
      Program program,
      Tables tables,
      Writer writer,
      Connection connection,
      List<Long> seeds,
      Map<String, Integer> counts) {
    this.p = program;
    this.tables = tables;
    this.writer = writer;
    this.connection = connection;
    this.seeds = seeds.iterator();
    this.counts = counts;
  }

  void run() throws SQLException {
    while (seeds.hasNext()) {
      var random = new Random(seeds.next());
      int choice = random.nextInt(25);
      if (choice < 13) new Edits(p, random).one();
      else if (choice < 16) submit(random);
      else if (choice < 19) transaction(random);
      else if (choice == 19) reject();
      else if (choice == 20) failing(random);
      else if (choice == 21) detached(random);
      else if (choice == 22) alone(random);
      else if (connection != null) callersRollback(random);
      else otherUser(random);
      check(random);
    }
    submit(new Random(0));
    p.check(true);
  }

  private void check(Random random) {
    boolean load = random.nextInt(6) == 0;
    if (load) p.say("load all");
    p.check(load);
    assertThat(tables.read(p.db)).as("rows").isEqualTo(p.written.lines());
  }

  private void count(String event) {
    counts.merge(event, 1, Integer::sum);
  }

  /** Returns false if it was refused. Outside a transaction, the changes are then rejected. */
  private boolean submit(Random random) {
    World.Outcome outcome = p.wanted.submitted(p.written);
    // A key that is only spelt in another case may be another key, for all that Linnet knows.
    p.doubtful |=
        p.wanted.staying().size() < p.wanted.things.size()
            && Stream.concat(p.keyed.stream(), p.linked.stream())
                .anyMatch(place -> place.tie().parent().key() == Design.Key.CASE_BLIND);
    p.say("submit");
    try {
      p.db.submitChanges();
    } catch (LinnetException e) {
      if (e instanceof ChangeConflictException
          || (outcome.world() != null && !outcome.doubtful() && !p.doubtful)) throw e;
      p.say("refused: %s", e.getMessage().lines().findFirst().orElseThrow());
      count(outcome.world() == null ? "invalid submits refused" : "doubtful submits refused");
      assertThat(tables.read(p.db)).as("rows after a refusal").isEqualTo(p.written.lines());
      if (depth == 0) reject();
      return false;
    }
    assertThat(outcome.world()).as("what a submit that was not refused leads to").isNotNull();
    count("submits written");
    p.written = outcome.world();
    p.wanted = outcome.world().copy();
    if (depth > 0) submittedDrafts.addAll(p.drafts);
    p.linked.stream()
        .filter(
            place ->
                p.written.things.containsKey(place.child())
                    && p.written.things.get(place.child()).parents.containsKey(place.tie()))
        .forEach(p.adopted::add);
    p.drafts.clear();
    p.lagging.clear();
    assertThat(tables.read(p.db)).as("rows after a submit").isEqualTo(p.written.lines());
    assertThat(p.db.changeSet().isEmpty()).as("nothing pending").isTrue();
    if (p.design.writers()) checkNotes();
    if (depth == 0) commit(random);
    return true;
  }

  private void checkNotes() {
    List<String> notes =
        p.db.executeQuery(
            String.class,
            tables.scratch().quoted("SELECT [owner] FROM [note] WHERE [written] = 1"));
    assertThat(notes).as("the writer's notes").doesNotHaveDuplicates().doesNotContainNull();
    p.written.things.values().stream()
        .filter(thing -> thing.number >= 100)
        .forEach(thing -> assertThat(notes).as("the writer's notes").contains(thing.name));
  }

  private void commit(Random random) {
    try {
      if (connection != null) connection.commit();
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
    p.committed = p.written.copy();
    p.settled();
    if (random.nextInt(4) > 0) return;
    p.say("new context");
    p.reopen();
  }

  private void reject() {
    p.say("reject");
    p.db.rejectChanges();
    p.wanted = p.written.copy();
    p.settled();
  }

  private void transaction(Random random) {
    World before = p.written;

    p.say("begin");
    depth++;
    var refused = new boolean[1];
    Throwable thrown =
        catchThrowable(
            () ->
                p.db.inTransaction(
                    Isolation.READ_COMMITTED,
                    () -> {
                      refused[0] = !inside(random);
                      Sneaky.raise(
                          random.nextBoolean()
                              ? new Abort()
                              : new IllegalStateException(new Abort()));
                    }));
    depth--;
    if (!(thrown instanceof Abort || thrown.getCause() instanceof Abort)) Sneaky.raise(thrown);
    p.say("rollback");
    count("rollbacks");
    World last = p.written;
    p.written = before;
    p.lagging.addAll(p.keyed);
    p.linked.stream()
        .filter(place -> !place.tie().form().inStep() || !p.named.isEmpty())
        .forEach(p.lagging::add);
    assertThat(tables.read(p.db)).as("rows after a rollback").isEqualTo(before.lines());
    // What the database did for a delete is not pending again, so the model is the same only once
    // that is repeated.
    boolean deleted =
        !last.things.keySet().containsAll(before.things.keySet())
            || !last.things.keySet().containsAll(p.objects.keySet());
    p.wanted.staying().stream()
        .filter(
            thing -> submittedDrafts.contains(thing.name) && !before.things.containsKey(thing.name))
        .forEach(thing -> p.drafts.add(thing.name));
    if (depth == 0) submittedDrafts.clear();
    p.doubtful |=
        deleted
            && p.design.ties().stream()
                .anyMatch(tie -> tie.action() != Design.Action.NO_ACTION || tie.deleteOnNull());
    // A note that was inserted with its owner is new again, and would be given an owner that goes.
    p.doubtful |=
        p.wanted.things.values().stream()
            .anyMatch(
                thing ->
                    !thing.lost.isEmpty()
                        && thing.hasNote()
                        && last.things.containsKey(thing.name)
                        && !before.things.containsKey(thing.name));
    if (depth > 0) {
      p.stuck |= deleted || refused[0];
    } else if (refused[0] || p.stuck) {
      p.stuck = false;
      reject();
    } else if (deleted) {
      World.Outcome pending = p.wanted.submitted(last);
      if (pending.world() == null || pending.doubtful()) reject();
      else submit(random);
    }
  }

  /** Returns false if a submit was refused. */
  private boolean inside(Random random) {
    boolean wrote = false;
    for (int i = random.nextInt(8); i >= 0 && seeds.hasNext() && !p.stuck; i--) {
      var own = new Random(seeds.next());
      int choice = own.nextInt(12);
      if (choice < 7) new Edits(p, own).one();
      else if (choice == 7 && depth == 1) transaction(own);
      else if (submit(own)) wrote = true;
      else return false;
      if (!p.stuck) check(own);
    }
    if (!p.stuck && random.nextInt(4) == 0 && (wrote || depth == 1)) readWhatWillBeUndone();
    return true;
  }

  private void readWhatWillBeUndone() {
    p.say("change all rows by SQL, and read them");
    for (Design.Kind kind : p.design.kinds())
      p.db.executeCommand(
          tables
              .scratch()
              .quoted("UPDATE [t" + kind.id() + "] SET [n] = [n] + 50, [body] = 'undone'"));
    p.wanted.staying().forEach(thing -> p.object(thing).body.get());
  }

  /** A writer throws, or the database refuses a value. */
  private void failing(Random random) {
    World.Outcome outcome = p.wanted.submitted(p.written);
    World.Thing thing = p.wanted.staying().stream().findFirst().orElse(null);
    if (thing == null
        || outcome.world() == null
        || outcome.world().things.size() < p.wanted.things.size()) return;
    writer.countdown = p.design.writers() ? random.nextInt(3) : -1;
    writer.failure = random.nextBoolean() ? new Abort() : new StackOverflowError();
    p.say("submit with %s.n = -1, and a writer's countdown of %d", thing, writer.countdown);
    p.object(thing).set("n", -1);
    assertThat(catchThrowable(p.db::submitChanges))
        .isInstanceOfAny(LinnetException.class, writer.failure.getClass())
        .isNotInstanceOf(ChangeConflictException.class);
    writer.countdown = -1;
    p.object(thing).set("n", thing.n);
    count("submits failed");
  }

  /** Makes an edit that needs a context and a submit to itself. */
  private void alone(Random random) {
    if (!submit(random)) return;
    p.say("new context");
    p.reopen();
    if (random.nextBoolean()) new Edits(p, random).deleteStranger();
    else new Edits(p, random).replace();
    submit(random);
  }

  /** Edits the objects of a closed context, and attaches them to a new one. */
  private void detached(Random random) {
    if (!submit(random)) return;
    if (p.strangers) p.reopen();
    p.wanted.staying().forEach(p::object);
    boolean load = random.nextBoolean();
    p.say("close the context, with %s loaded", load ? "all" : "some");
    p.check(load);
    var originals = new HashMap<String, Base>();
    for (Design.Kind kind : p.design.kinds())
      p.table(p.db, kind).untracked().toList().forEach(row -> originals.put(row.name, row));
    p.db.close();
    p.detached = true;
    for (int i = random.nextInt(4); i >= 0 && seeds.hasNext(); i--)
      new Edits(p, new Random(seeds.next())).one();
    p.detached = false;
    // A new object with an assigned key looks stored unless it is inserted.
    if (p.drafts.stream()
        .map(p.wanted.things::get)
        .anyMatch(t -> t.isGoing() && t.kind.key() != Design.Key.GENERATED)) {
      p.reopen();
      return;
    }
    p.db = p.context();
    new Edits(p, random).askAll();
    var things = new ArrayList<>(p.wanted.things.values());
    Collections.shuffle(things, random);
    for (World.Thing thing : things) {
      Base original = originals.get(thing.name);
      if (original == null) continue;
      World.Thing was = p.written.things.get(thing.name);
      boolean same =
          was.n == thing.n
              && was.flag == thing.flag
              && was.code.equals(thing.code)
              && p.keyed.stream().noneMatch(place -> place.child().equals(thing.name));
      boolean modified = !same && thing.kind.version() && random.nextBoolean();
      p.say("attach %s%s", thing, same ? "" : modified ? " as modified" : " with its original");
      if (same) p.table(thing).attach(p.object(thing));
      else if (modified) p.table(thing).attachAsModified(p.object(thing));
      else p.table(thing).attach(p.object(thing), original);
    }
    things.stream()
        .filter(thing -> thing.deleted)
        .forEach(thing -> p.table(thing).deleteOnSubmit(p.object(thing)));
    count("graphs attached");
    if (!submit(random)) p.reopen();
  }

  /**
   * The caller rolls back after any number of submits, and the context must know whether that took
   * anything.
   */
  private void callersRollback(Random random) throws SQLException {
    boolean wrote = false;
    depth++;
    for (int i = random.nextInt(3); i > 0 && seeds.hasNext(); i--) {
      new Edits(p, new Random(seeds.next())).one();
      List<Tables.Line> before = p.written.lines();
      if (!submit(random)) break;
      wrote |= !before.equals(p.written.lines());
    }
    depth--;
    p.say("the caller rolls back");
    connection.rollback();
    count("rollbacks by the caller");
    if (wrote)
      assertThatThrownBy(p.db::submitChanges)
          .as("a submit after the caller's rollback")
          .hasMessageContaining("rolled back");
    connection.rollback();
    p.reopen();
  }

  /** Another user changes a deferred column that this context does not know. */
  private void otherUser(Random random) {
    List<World.Thing> unread =
        p.committed.things.values().stream()
            .filter(
                thing -> !p.bodies.contains(thing.name) && p.wanted.things.containsKey(thing.name))
            .toList();
    if (unread.isEmpty()) return;
    World.Thing thing = unread.get(random.nextInt(unread.size()));
    String body = "o" + p.number();
    p.say("another user sets %s.body", thing);
    tables
        .scratch()
        .execute(
            "UPDATE [t" + thing.kind.id() + "] SET [body] = ? WHERE [name] = ?", body, thing.name);
    Stream.of(p.committed, p.written, p.wanted)
        .forEach(world -> world.things.get(thing.name).body = body);
  }
}
