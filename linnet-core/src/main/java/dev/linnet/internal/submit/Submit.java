package dev.linnet.internal.submit;

import dev.linnet.ChangeConflictException;
import dev.linnet.ChangeSet;
import dev.linnet.ConflictMode;
import dev.linnet.Isolation;
import dev.linnet.LinnetException;
import dev.linnet.internal.track.End;
import dev.linnet.internal.track.Entry;
import dev.linnet.internal.track.Tracker;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One look at a context's pending changes, and what can be done with them. */
public final class Submit {
  private final Store store;
  private final Journal journal;
  private final int start;

  public Submit(Store store, Journal journal) {
    this.store = store;
    this.journal = journal;
    this.start = journal.mark();
  }

  public ChangeSet changeSet() {
    return undone(
        changes ->
            new ChangeSet(
                entities(changes, Row.Verb.INSERT),
                entities(changes, Row.Verb.UPDATE),
                entities(changes, Row.Verb.DELETE)));
  }

  public String text() {
    return undone(
        changes -> {
          var text = new StringJoiner("\n");
          for (List<Step> group : Graph.order(changes.rows(), store)) {
            for (Step step : group) {
              Write write = Write.of(step, journal);
              if (!write.isEmpty())
                text.add(store.statements().text(write.form().command(store), write.values()));
              System.arraycopy(write.values(), 0, step.row.stored, 0, step.row.stored.length);
            }
          }
          return text.toString();
        });
  }

  /**
   * Writes the changes. Returns a way to tell later whether they are still there, or null if there
   * were none.
   */
  public @Nullable Witness run(ConflictMode mode) {
    var sender = new Sender(store, journal, mode);
    Changes changes;
    try {
      changes = new Changes(store, journal);
      List<List<Step>> groups = Graph.order(changes.rows(), store);
      if (!groups.isEmpty())
        store
            .transactions()
            .run(
                Isolation.READ_COMMITTED,
                () -> {
                  store.statements().beforeWrite();
                  sender.send(groups);
                  return true;
                });
    } catch (Throwable e) {
      journal.undoTo(start);
      if (e instanceof ChangeConflictException)
        throw Conflict.report(store, sender.conflicts.stream().map(row -> row.entry).toList());
      throw e;
    }
    Witness witness = Witness.of(changes.rows());
    accept(changes);
    return witness;
  }

  /** Takes the changes as saved, without writing them. */
  public void accept() {
    try {
      var changes = new Changes(store, journal);
      for (List<Step> group : Graph.order(changes.rows(), store)) {
        for (Step step : group) {
          if (step.verb != Row.Verb.DELETE) step.row.stored = Write.members(step, journal);
          if (step.verb == Row.Verb.INSERT && Attaching.isNew(step.row.type, step.row.stored)) {
            throw new LinnetException(
                step.row
                    + " has no key yet, so it cannot be taken as saved. Submit it, or reject the changes.");
          }
        }
      }
      accept(changes);
    } catch (Throwable e) {
      journal.undoTo(start);
      throw e;
    }
  }

  private void accept(Changes changes) {
    Tracker tracker = store.tracker();
    var before = new ArrayList<@Nullable Object @Nullable []>();
    // Deleted rows go first, as a new row may have the same key.
    List<Row> rows = changes.rows();
    rows.sort((a, b) -> a.verb.compareTo(b.verb));
    rows.forEach(row -> before.add(row.verb == Row.Verb.INSERT ? null : row.entry.original()));
    for (End end : changes.ends) journal.add(end.accept());
    for (Entry entry : changes.idle)
      journal.add(tracker.move(entry, Entry.State.STORED, null, false));
    for (Row row : rows) {
      boolean gone = row.verb == Row.Verb.DELETE;
      // A writer may have changed the object after its row was written; that change is still
      // pending.
      @Nullable Object[] original =
          gone || (row.type.notifies() && row.type.access().holds(row.entity, row.stored))
              ? null
              : row.stored;
      journal.add(
          tracker.move(row.entry, gone ? Entry.State.GONE : Entry.State.STORED, original, false));
      if (row.verb == Row.Verb.INSERT) journal.add(() -> cancelIfDeleted(row));
    }
    var relinker = new Relinker(store, journal);
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      relinker.moved(
          row.type, row.entity, before.get(i), row.verb == Row.Verb.DELETE ? null : row.stored);
    }
  }

  /** An object that was inserted and then deleted is neither once the insert is rolled back. */
  private void cancelIfDeleted(Row row) {
    if (row.entry.state() == Entry.State.DELETING)
      journal.afterwards(() -> new Attaching(store).leaveParents(row.type, row.entity));
  }

  private <T> T undone(Function<Changes, T> look) {
    try {
      return look.apply(new Changes(store, journal));
    } finally {
      journal.undoTo(start);
    }
  }

  private static List<Object> entities(Changes changes, Row.Verb verb) {
    return changes.rows().stream().filter(row -> row.verb == verb).map(row -> row.entity).toList();
  }
}
