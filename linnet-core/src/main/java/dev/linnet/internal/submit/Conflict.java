package dev.linnet.internal.submit;

import dev.linnet.ChangeConflictException;
import dev.linnet.LinnetException;
import dev.linnet.MemberConflict;
import dev.linnet.ObjectConflict;
import dev.linnet.RefreshMode;
import dev.linnet.internal.catalog.MappedColumn;
import dev.linnet.internal.eval.Operators;
import dev.linnet.internal.reflect.Classes;
import dev.linnet.internal.track.Entry;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A conflict on one object, which resolves by refreshing it from the values that were found. */
final class Conflict implements ObjectConflict {
  private final Store store;
  private final Entry entry;
  private final Object entity;
  private final String name;
  private final @Nullable Object @Nullable [] row;
  private final List<MemberConflict> members;
  private final Set<MappedColumn> settled = new HashSet<>();
  private boolean resolved;
  // The original values that resolving has left.
  private @Nullable Object @Nullable [] resolution;
  private final boolean implied;

  Conflict(Store store, Entry entry, @Nullable Object @Nullable [] row) {
    this.store = store;
    this.entry = entry;
    this.entity = entry.entity();
    this.name = entry.toString();
    this.row = row;
    this.implied = entry.isImplied();
    @Nullable Object[] original = entry.original();
    @Nullable Object[] current = entry.current();
    this.members =
        row == null
            ? List.of()
            : entry.type().columns().stream()
                .filter(
                    c ->
                        !c.isUnchanged(original, row)
                            && !c.model().version()
                            && !c.model().generated()
                            && !c.model().primaryKey())
                .<MemberConflict>map(
                    c ->
                        new OneMember(
                            this,
                            c,
                            c.shown(original[c.index()]),
                            c.shown(current[c.index()]),
                            c.shown(row[c.index()])))
                .toList();
  }

  /** Returns the exception for rows that were not as expected, given what they hold now. */
  static ChangeConflictException report(
      Store store, Collection<Row> missed, Map<Entry, @Nullable Object @Nullable []> rows) {
    return new ChangeConflictException(
        missed.stream()
            .<ObjectConflict>map(row -> new Conflict(store, row.entry, rows.get(row.entry)))
            .toList());
  }

  @Override
  public Object entity() {
    return entity;
  }

  @Override
  public boolean isDeleted() {
    return row == null;
  }

  @Override
  public List<MemberConflict> members() {
    return members;
  }

  @Override
  public boolean isResolved() {
    return resolved;
  }

  @Override
  public void resolve(RefreshMode mode) {
    checkOpen();
    if (resolved) throw over();
    if (row == null) {
      new Refresh(store).vanish(entry);
    } else {
      List<MappedColumn> all = entry.type().columns();
      new Refresh(store)
          .apply(
              entry,
              row,
              settled.isEmpty() ? all : all.stream().filter(c -> !settled.contains(c)).toList(),
              mode);
    }
    resolved = true;
    resolution = entry.snapshot();
  }

  private void resolve(OneMember member, RefreshMode mode) {
    checkOpen();
    MappedColumn column = member.column();
    @Nullable Object[] found = Objects.requireNonNull(row);
    boolean again = resolved || settled.contains(column);
    // After a later submit or refresh, the values that were found say nothing.
    if (again && resolution != null && !column.same(entry.original(), resolution)) throw over();
    new Refresh(store).apply(entry, found, List.of(column), mode);
    if (again && mode != RefreshMode.OVERWRITE_CURRENT_VALUES) {
      // The earlier resolution may have overwritten what this one is to keep.
      boolean ours =
          mode == RefreshMode.KEEP_CURRENT_VALUES
              || !Operators.same(member.currentValue(), member.originalValue());
      column.write(entity, ours ? column.toStored(member.currentValue()) : found[column.index()]);
    }
    settled.add(column);
    resolution = entry.original();
    if (!resolved && settled.size() == members.size()) resolve(RefreshMode.KEEP_CHANGES);
  }

  private void checkOpen() {
    if (store.tracker().isClosed())
      throw new LinnetException(
          "The conflict cannot be resolved, as its context is closed. Catch the exception inside the try block that holds the context.");
    if (entry.state() == Entry.State.GONE) throw over();
  }

  private LinnetException over() {
    return new LinnetException(
        "The conflict on " + name + " is over: it was resolved, or the object was detached.");
  }

  @Override
  public String toString() {
    return name
        + (row == null
            ? " was deleted"
                + (implied
                    ? ", or is new and needed insertOnSubmit before its graph was attached"
                    : "")
            : " was changed"
                + (members.isEmpty()
                    ? ""
                    : " in " + members.stream().map(MemberConflict::name).toList()));
  }

  private record OneMember(
      Conflict conflict,
      MappedColumn column,
      @Nullable Object originalValue,
      @Nullable Object currentValue,
      @Nullable Object databaseValue)
      implements MemberConflict {
    @Override
    public String name() {
      return column.property().name();
    }

    @Override
    public void resolve(RefreshMode mode) {
      conflict.resolve(this, mode);
    }

    @Override
    public void resolveWith(@Nullable Object value) {
      if (value == null
          ? column.property().type().isPrimitive()
          : !Classes.box(column.model().valueType()).isInstance(value)) {
        throw new IllegalArgumentException(
            column.property() + " needs a " + column.property().type().getSimpleName());
      }
      resolve(RefreshMode.KEEP_CURRENT_VALUES);
      conflict.entry.changing();
      column.write(conflict.entity, column.toStored(value));
    }

    @Override
    public String toString() {
      return name();
    }
  }
}
