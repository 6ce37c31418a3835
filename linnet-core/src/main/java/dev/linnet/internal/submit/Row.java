package dev.linnet.internal.submit;

import dev.linnet.internal.catalog.EntityType;
import dev.linnet.internal.catalog.MappedColumn;
import dev.linnet.internal.model.Unloaded;
import dev.linnet.internal.track.Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An object that a submit writes. */
final class Row {
  /**
   * What is done to a row. The order is the one in which independent commands run: a value is
   * released before it is taken.
   */
  enum Verb {
    DELETE,
    UPDATE,
    INSERT
  }

  /** A parent that is new or gets another key, and so is written before this row takes its key. */
  record Parent(Row row, List<MappedColumn> columns, List<MappedColumn> parentColumns) {}

  final Entry entry;
  final EntityType type;
  final Object entity;
  final int sequence;
  final List<Parent> parents = new ArrayList<>(0);
  Verb verb;

  /** The values that were read, or null for a new object. */
  @Nullable Object @Nullable [] before;

  /** Whether every column is written, so that what the row had is not known. */
  final boolean wroteAll;

  /** Whether this transaction has locked the row, and seen that nobody else has changed it. */
  boolean vouched;

  /** Whether a writer was in charge of it, so that the table may not show what the verb says. */
  boolean delegated;

  private List<MappedColumn> awaited = List.of();
  private List<MappedColumn> spared = List.of();

  /** The statement that the program asked for, once the rows are being ordered. */
  @Nullable Step step;

  /** The members' values when the submit began, with foreign keys that are known by then. */
  @Nullable Object[] current;

  /**
   * What the row holds in the database as the submit goes on; for an insert, nothing until it has
   * run.
   */
  @Nullable Object[] stored;

  Row(Entry entry, Verb verb, int sequence) {
    this.entry = entry;
    this.type = entry.type();
    this.entity = entry.entity();
    this.verb = verb;
    this.sequence = sequence;
    this.wroteAll = entry.writesAll();
    this.current = entry.current();
    this.before = verb == Verb.INSERT ? null : entry.original();
    this.stored = before == null ? new Object[current.length] : before.clone();
  }

  /**
   * Takes what the database turns out to have in some columns.
   *
   * @param followed those that an action of a foreign key may change before this row's write
   */
  void had(List<MappedColumn> columns, List<MappedColumn> followed, @Nullable Object[] values) {
    spared = followed;
    for (MappedColumn column : columns) {
      if (column.isOf(entity) && !column.model().generated()) {
        stored[column.index()] = values[column.index()];
        column.hold(stored, values);
      }
    }
    before = stored.clone();
  }

  /** Returns whether a column is written even if it seems unchanged. */
  boolean rewrites(MappedColumn column) {
    return wroteAll && !spared.contains(column);
  }

  /** Notes that a column gets its value only when a new parent has its key. */
  void await(MappedColumn column) {
    awaited =
        awaited.isEmpty()
            ? List.of(column)
            : Stream.concat(awaited.stream(), Stream.of(column)).toList();
  }

  boolean waits(MappedColumn column) {
    return awaited.contains(column);
  }

  /** Returns whether these columns, of a foreign key, lead to another parent than they did. */
  boolean moves(List<MappedColumn> columns) {
    if (before == null || Match.differ(columns, current, before)) return true;
    for (Parent parent : parents) {
      if (columns.containsAll(parent.columns())) return true;
    }
    return columns.stream().anyMatch(this::waits);
  }

  /** Takes the deferred columns that a writer has read since the submit began as read before it. */
  void catchUp() {
    for (MappedColumn column : before == null ? List.<MappedColumn>of() : type.deferred()) {
      int i = column.index();
      if (stored[i] != Unloaded.VALUE) continue;
      stored[i] = entry.original()[i];
      if (current[i] == Unloaded.VALUE) current[i] = stored[i];
    }
  }

  /** Returns whether an update has a column to write. */
  boolean isChanged() {
    return entry.writesAll() || !parents.isEmpty() || differs(type.columns());
  }

  /** Returns whether any of these columns has another value than is stored. */
  boolean differs(List<MappedColumn> columns) {
    return Match.differ(columns, current, stored);
  }

  @Override
  public String toString() {
    return entry.toString();
  }
}
