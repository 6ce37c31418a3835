package dev.linnet.internal.submit;

import dev.linnet.internal.catalog.EntityType;
import dev.linnet.internal.catalog.MappedColumn;
import dev.linnet.internal.track.Entry;
import java.util.ArrayList;
import java.util.List;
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

  /** A new parent, whose key this row takes once it has one. */
  record Parent(Row row, List<MappedColumn> columns, List<MappedColumn> parentColumns) {}

  final Entry entry;
  final EntityType type;
  final Object entity;
  final int sequence;
  final List<Parent> parents = new ArrayList<>(0);
  Verb verb;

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
    this.current = entry.current();
    this.stored = verb == Verb.INSERT ? new Object[current.length] : entry.original().clone();
  }

  /** Returns whether a column waits for a new parent's key. */
  boolean waits(MappedColumn column) {
    for (Parent parent : parents) {
      if (parent.columns().contains(column)) return true;
    }
    return false;
  }

  /** Returns whether an update has a column to write. */
  boolean isChanged() {
    return entry.writesAll() || !parents.isEmpty() || differs(type.columns());
  }

  /** Returns whether any of these columns has another value than is stored. */
  boolean differs(List<MappedColumn> columns) {
    for (MappedColumn column : columns) {
      if (!column.same(current, stored)) return true;
    }
    return false;
  }

  @Override
  public String toString() {
    return entry.toString();
  }
}
