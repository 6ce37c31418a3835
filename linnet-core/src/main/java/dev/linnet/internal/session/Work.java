package dev.linnet.internal.session;

import dev.linnet.ChangeSet;
import dev.linnet.ConflictMode;
import dev.linnet.Isolation;
import dev.linnet.LinnetException;
import dev.linnet.OutcomeUnknownException;
import dev.linnet.RefreshMode;
import dev.linnet.internal.submit.Attaching;
import dev.linnet.internal.submit.Journal;
import dev.linnet.internal.submit.Refresh;
import dev.linnet.internal.submit.Submit;
import dev.linnet.internal.submit.Witness;
import dev.linnet.internal.track.Entry;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A context's operations on its pending changes, and its transactions. */
public final class Work {
  private final Session session;
  private final Journal journal = new Journal();
  private int transactions;
  private boolean submitting;
  private boolean bypassed;
  private @Nullable Witness witness;
  // The latest submit inside inTransaction, which becomes the witness if that was itself in the
  // caller's transaction.
  private @Nullable Witness latest;
  private boolean undone;
  private boolean inDoubt;

  Work(Session session) {
    this.session = session;
  }

  public void submit(ConflictMode mode) {
    change(
        () -> {
          checkNotUndone();
          submitting = true;
          try {
            Witness written = new Submit(session, journal).run(mode);
            if (written == null) return;
            witness = transactions == 0 && session.connections.inTransaction() ? written : null;
            latest = written;
          } catch (OutcomeUnknownException e) {
            inDoubt = true;
            throw e;
          } finally {
            submitting = false;
          }
        });
  }

  public ChangeSet changeSet() {
    return look(Submit::changeSet);
  }

  public String changeText() {
    return look(Submit::text);
  }

  public void accept() {
    change(() -> new Submit(session, journal).accept());
  }

  public void reject() {
    change(() -> new Refresh(session).reject());
  }

  public void refresh(RefreshMode mode, Iterable<?> entities) {
    change(
        () -> {
          var entries = new LinkedHashSet<Entry>();
          for (Object entity : entities)
            entries.add(new Attaching(session).stored(session.of(entity.getClass()), entity));
          new Refresh(session).refresh(List.copyOf(entries), mode);
        });
  }

  public <R extends @Nullable Object> R inTransaction(Isolation isolation, Supplier<R> work) {
    return session.alone(
        () -> {
          int mark = journal.mark();
          Witness before = witness;
          if (transactions == 0) latest = null;
          transactions++;
          try {
            R result = session.transactions().run(isolation, work);
            if (transactions == 1 && latest != null && session.connections.inTransaction())
              witness = latest;
            return result;
          } catch (Throwable e) {
            inDoubt |= e instanceof OutcomeUnknownException;
            journal.undoTo(mark);
            witness = before;
            latest = null;
            throw e;
          } finally {
            if (--transactions == 0 && !submitting) journal.clear();
          }
        });
  }

  /** Runs an operation that changes what the context tracks. */
  void change(Runnable operation) {
    session.enter();
    try {
      session.checkWritable();
      if (submitting)
        throw new LinnetException(
            "A submit is running, so the context cannot submit again or change what it tracks. Do that before or after.");
      operation.run();
    } finally {
      if (transactions == 0 && !submitting) journal.clear();
      session.leave();
    }
  }

  /** Notes a write that went past the tracker, after which rows may differ from what it knows. */
  void bypassed() {
    bypassed |= !submitting;
    witness = null;
    latest = null;
  }

  boolean trustsIdentityMap() {
    return !bypassed && witness == null;
  }

  private <T> T look(Function<Submit, T> question) {
    return session.alone(
        () -> {
          if (!submitting) checkNotUndone();
          return question.apply(new Submit(session, journal));
        });
  }

  private void checkNotUndone() {
    if (inDoubt)
      throw new LinnetException(
          "The outcome of this context's last commit is unknown, so it could write the same changes twice. Start over in a new context.");
    undone = undone || (witness != null && witness.isUndone(session));
    if (undone) {
      throw new LinnetException(
          "The database no longer has this context's last submit: the transaction on the caller's connection was rolled back, or others undid it. "
              + "Start over in a new context, or use inTransaction, after whose rollback the changes are pending again.");
    }
  }
}
