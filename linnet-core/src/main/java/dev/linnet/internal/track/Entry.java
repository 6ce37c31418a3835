package dev.linnet.internal.track;

import dev.linnet.Deferred;
import dev.linnet.LinnetException;
import dev.linnet.Query;
import dev.linnet.internal.catalog.EntityType;
import dev.linnet.internal.catalog.MappedColumn;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A context's record of one object. It is also the object's listener, if the object announces its
 * changes.
 */
public sealed class Entry implements Home, Runnable {
  /** Where an object stands with the database. */
  public enum State {
    NEW,
    STORED,
    DELETING,
    /** Deleted or detached. */
    GONE
  }

  /** Finds the entry of an object that was collected. */
  static final class Weak extends WeakReference<Object> {
    final Entry entry;

    Weak(Object entity, Entry entry, ReferenceQueue<Object> queue) {
      super(entity, queue);
      this.entry = entry;
    }
  }

  /**
   * The entry of an object that the program asked to have inserted. Only these pay for the time.
   */
  static final class Asked extends Entry {
    private final long tick = Edit.now();

    Asked(IdentityMap table, Object entity) {
      super(table, entity, State.NEW);
    }

    @Override
    public long asked() {
      return tick;
    }
  }

  final IdentityMap table;
  // The object, or while it is held weakly its Weak.
  Object held;
  State state;
  @Nullable Object key;
  // Null while it is new, or has announced no change.
  @Nullable Object @Nullable [] original;
  // Whether the originals only keep what columns hold, for an object that has announced no change.
  boolean quiet;
  boolean writesAll;
  // Whether it is gone because its row is.
  boolean deleted;
  // Whether it was attached only because another led to it, and has not moved since.
  boolean implied;
  @Nullable Siblings siblings;
  // The next in its bucket, and its place among the touched.
  @Nullable Entry next;
  int place = -1;

  Entry(IdentityMap table, Object entity, State state) {
    this.table = table;
    this.held = entity;
    this.state = state;
  }

  public EntityType type() {
    return table.type;
  }

  public State state() {
    return state;
  }

  public Object entity() {
    return Objects.requireNonNull(entityOrNull());
  }

  public @Nullable Object entityOrNull() {
    return held instanceof Weak weak ? weak.get() : held;
  }

  /** Returns the members' values as the row is believed to hold them. Do not change the array. */
  public @Nullable Object[] original() {
    if (original != null && !quiet) return original;
    @Nullable Object[] values = current();
    if (original != null) copyHeld(original, values);
    return values;
  }

  /** Keeps what some values say that columns hold beyond their members. */
  public void hold(@Nullable Object[] values) {
    if (type().held().isEmpty()) return;
    if (original == null) {
      original = new Object[values.length];
      quiet = true;
    }
    copyHeld(values, original);
  }

  private void copyHeld(@Nullable Object[] from, @Nullable Object[] to) {
    int first = type().columns().size();
    System.arraycopy(from, first, to, first, to.length - first);
  }

  public @Nullable Object[] current() {
    return type().access().snapshot(entity());
  }

  /** Returns whether every column is to be written, whatever was read. */
  public boolean writesAll() {
    return writesAll;
  }

  /** Returns the {@linkplain Edit#now time} at which its insert was asked for, or 0. */
  public long asked() {
    return 0;
  }

  /** Returns whether its row has been deleted. */
  public boolean isDeleted() {
    return deleted;
  }

  /** Returns whether it was attached with another object, and may still be attached itself. */
  public boolean isImplied() {
    return implied;
  }

  public void imply() {
    implied = true;
  }

  /** Returns the original values if it has kept any apart from the object's own. */
  public @Nullable Object @Nullable [] snapshot() {
    return quiet ? null : original;
  }

  @Override
  public @Nullable Object @Nullable [] snapshot(Object entity) {
    // One that announces its changes has made none.
    return snapshot() == null && state == State.STORED ? original() : snapshot();
  }

  /** Returns whether another home is in the same context, and its object is tracked there. */
  boolean isWith(@Nullable Home other) {
    return other instanceof Entry entry
        && entry.table.tracker == table.tracker
        && entry.state != State.GONE;
  }

  /** Replaces the original values. */
  public void rebase(@Nullable Object[] values) {
    changing();
    original = values;
    quiet = false;
  }

  /** Returns a new, untracked object with the original values. */
  public Object originalCopy() {
    return type().access().create(original());
  }

  @Override
  public void load(End end, boolean asked) {
    checkTracked(type().relations().get(Ends.indexOf(type(), end)).model().property());
    table.tracker.loader.load(type(), end, siblings, true, asked);
  }

  @Override
  public void load(Object entity, Deferred<?> holder) {
    checkTracked("A deferred column of " + type());
    table.tracker.loader.load(type(), entity, holder, this);
  }

  @Override
  public @Nullable Query<?> query(End end) {
    return state == State.GONE ? null : table.tracker.loader.query(type(), end, true);
  }

  @Override
  public @Nullable Object identity(@Nullable Object value) {
    return table.tracker.loader.identity(value);
  }

  /** Notes what a deferred column was found to hold. */
  public void learn(MappedColumn column, @Nullable Object[] row) {
    Object value = row[column.index()];
    if (original == null && column.held() != null) hold(new Object[row.length]);
    if (original != null) {
      original[column.index()] = value;
      column.hold(original, row);
    }
    if (table.tracker.learner != null) table.tracker.learner.loaded(this, column, value);
  }

  private void checkTracked(Object member) {
    if (state == State.GONE)
      throw new LinnetException(
          member + " cannot load, as its object was detached or deleted. Attach it first.");
  }

  @Override
  public void resolve(End end) {
    if (state != State.GONE && !table.tracker.isClosed()) table.tracker.loader.resolve(type(), end);
  }

  @Override
  public void edited(End end) {
    if (state != State.GONE) table.tracker.watch(end);
  }

  @Override
  public void filled(End end) {
    if (table.tracker.learner != null) table.tracker.learner.filled(end);
  }

  @Override
  public void changing() {
    if (type().notifies() && state != State.GONE && state != State.NEW) table.tracker.touch(this);
  }

  @Override
  public void run() {
    changing();
  }

  /** Names the object in a message, by its key. */
  @Override
  public String toString() {
    return state == State.NEW
        ? "a new " + type()
        : type() + " " + type().key().stream().map(c -> original()[c.index()]).toList();
  }
}
