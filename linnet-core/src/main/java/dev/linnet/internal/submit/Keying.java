package dev.linnet.internal.submit;

import dev.linnet.LinnetException;
import dev.linnet.internal.catalog.EntityType;
import dev.linnet.internal.catalog.MappedColumn;
import dev.linnet.internal.catalog.Relation;
import dev.linnet.internal.catalog.Tie;
import dev.linnet.internal.eval.Operators;
import dev.linnet.internal.track.Edit;
import dev.linnet.internal.track.Ends;
import dev.linnet.internal.track.Entry;
import dev.linnet.internal.track.Tracker;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Gives each child's key the values that its associations call for, or names the contradiction. */
final class Keying {
  private final Store store;
  private final Journal journal;
  private final Claims claims;
  private final Fates fates;
  private final Function<Entry, Row> rows;
  private final Set<Entry> begun = new HashSet<>();
  private final Set<Entry> done = new HashSet<>();

  Keying(Store store, Journal journal, Claims claims, Fates fates, Function<Entry, Row> rows) {
    this.store = store;
    this.journal = journal;
    this.claims = claims;
    this.fates = fates;
    this.rows = rows;
  }

  void run() {
    var stack = new ArrayDeque<Entry>();
    for (Slot slot : claims.slots) {
      if (slot.entry == null) checkStranger(slot);
      else if (!fates.isLost(slot.entry)) stack.push(slot.entry);
      // Parents first, as a parent's key may come from its own parent.
      while (!stack.isEmpty()) {
        Entry child = stack.peek();
        if (begun.add(child)) {
          for (Slot own : claims.of(child.entity())) {
            Entry parent =
                own.verdict == Slot.Verdict.JOINED
                    ? claims.entry(own.tie.parent(), own.parent())
                    : null;
            if (parent != null
                && !begun.contains(parent)
                && !fates.isLost(parent)
                && !claims.of(parent.entity()).isEmpty()) stack.push(parent);
          }
        } else if (done.add(stack.pop())) {
          apply(rows.apply(child), claims.of(child.entity()));
        }
      }
    }
  }

  /** A child from elsewhere cannot be written. If another context has it, that one will. */
  private void checkStranger(Slot slot) {
    Slot.Claim claim = slot.joined;
    Entry parent = claim == null ? null : claims.entry(slot.tie.parent(), slot.parent());
    EntityType type = slot.tie.child();
    if (claim == null
        || parent == null
        || fates.isLost(parent)
        || (claim.edit().told() && store.tracker().isElsewhere(type, slot.child))) return;
    throw new LinnetException(
        claim.link()
            + " holds a "
            + type
            + " that this context does not track: it was read untracked or elsewhere, detached or deleted. Attach it, insert it with insertOnSubmit, or take it out.");
  }

  private void apply(Row row, List<Slot> slots) {
    @Nullable Object[] given = row.current;
    // The association that has decided each column.
    var owners = new Slot[given.length];
    for (Slot slot : slots) {
      if (slot.verdict == Slot.Verdict.CONTRADICTED)
        throw contradiction(row, slot, slot.tie.columns().get(slot.tie.columns().size() - 1));
      if (slot.verdict == Slot.Verdict.JOINED) join(row, slot, given, owners);
    }
    for (Slot slot : slots) {
      if (slot.verdict == Slot.Verdict.ORPHANED) orphan(row, slot, slots, owners);
    }
    row.current = row.entry.current();
  }

  private void join(Row row, Slot slot, @Nullable Object[] given, @Nullable Slot[] owners) {
    Tie tie = slot.tie;
    Edit edit = Objects.requireNonNull(slot.joined).edit();
    Entry parent = claims.entry(tie.parent(), slot.parent());
    boolean isNew = parent != null && parent.state() == Entry.State.NEW;
    @Nullable Object[] values = tie.parent().access().snapshot(slot.parent());
    @Nullable Object[] stored = parent == null || isNew ? values : parent.original();
    // A parent that is attached as modified may be taking over the value of the child's old one.
    boolean unsure =
        parent != null
            && parent.writesAll()
            && !edit.held()
            && !tie.parent().key().containsAll(tie.parentColumns());
    // It is where it was, though it may spell the key in another case.
    boolean stays =
        edit.held()
            ? Match.points(tie, given, stored)
            : !unsure && Match.exactly(tie, given, stored);
    if (stays
        && !isNew
        && row.verb == Row.Verb.UPDATE
        && !Match.differ(tie.columns(), given, row.stored)) {
      for (MappedColumn column : tie.columns()) {
        Slot other = owners[column.index()];
        if (other != null
            && (row.waits(column)
                || !Operators.same(column.read(row.entity), given[column.index()])))
          throw disagreement(row, column, other.link(), slot.link());
        owners[column.index()] = slot;
      }
      return;
    }
    if (parent != null
        ? fates.isLost(parent)
        : Ends.home(tie.parent(), slot.parent()) instanceof Entry gone && gone.isDeleted()) {
      throw new LinnetException(
          row
              + " is given a parent by "
              + slot.link()
              + ", but that "
              + tie.parent()
              + " is deleted. Give it another parent, delete it too, or keep the parent with insertOnSubmit.");
    }

    Row first =
        parent != null && (isNew || unsure || Match.differ(tie.parentColumns(), values, stored))
            ? rows.apply(parent)
            : null;
    if (first != null) row.parents.add(new Row.Parent(first, tie.columns(), tie.parentColumns()));

    for (int i = 0; i < tie.columns().size(); i++) {
      MappedColumn column = tie.columns().get(i);
      MappedColumn source = tie.parentColumns().get(i);
      Object wanted = column.adapt(values[source.index()]);
      Object has = given[column.index()];
      boolean later =
          isNew
              && first != null
              && (source.model().generated() || source.isUnset(wanted) || first.waits(source));
      // A copy's key is only what its original had.
      boolean assigned =
          row.verb == Row.Verb.INSERT
              ? !column.isUnset(has) && edit.tick() > 0
              : !column.same(given, row.stored);
      if (assigned && !Operators.same(has, wanted)) throw contradiction(row, slot, column);
      if (wanted == null && !later)
        throw new LinnetException(
            row
                + " is given a parent by "
                + slot.link()
                + ", but that parent's "
                + source.property()
                + " is null. Give it a value.");
      Slot other = owners[column.index()];
      if (other != null
          && (later != row.waits(column)
              || (!later && !Operators.same(column.read(row.entity), wanted))))
        throw disagreement(row, column, other.link(), slot.link());
      owners[column.index()] = slot;
      if (later) row.await(column);
      else journal.set(row.entry, column, wanted);
    }
  }

  private void orphan(Row row, Slot slot, List<Slot> slots, @Nullable Slot[] owners) {
    List<MappedColumn> columns = slot.tie.columns();
    // A new row's key has no value to take away.
    if (row.verb == Row.Verb.INSERT
        && columns.stream().anyMatch(c -> c.isNullable() && owners[c.index()] == null)) return;
    if (columns.stream().noneMatch(MappedColumn::isNullable)) {
      throw new LinnetException(
          row
              + " lost its parent in "
              + slot.link()
              + ", but "
              + columns.get(columns.size() - 1).property()
              + " cannot be null. Delete it, give it another parent, or map the association with deleteOnNull.");
    }
    List<MappedColumn> cleared =
        clearable(store, slot, slots).stream().filter(c -> owners[c.index()] == null).toList();
    if (cleared.isEmpty()) {
      MappedColumn shared =
          columns.stream().filter(MappedColumn::isNullable).findFirst().orElseThrow();
      Slot owner = owners[shared.index()];
      throw disagreement(
          row, shared, slot.link(), owner != null ? owner.link() : "another reference");
    }
    cleared.forEach(column -> journal.set(row.entry, column, null));
  }

  /** Returns the columns to make null for an orphan: those that none of its other parents needs. */
  static List<MappedColumn> clearable(Store store, Slot slot, List<Slot> slots) {
    EntityType type = slot.tie.child();
    List<MappedColumn> nullable =
        slot.tie.columns().stream().filter(MappedColumn::isNullable).toList();
    Predicate<List<MappedColumn>> stands =
        key ->
            slots.stream()
                .noneMatch(
                    s ->
                        (s == slot || s.verdict == Slot.Verdict.ORPHANED)
                            && Set.copyOf(s.tie.columns()).equals(Set.copyOf(key)));
    List<List<MappedColumn>> mapped =
        type.relations().stream()
            .filter(r -> !r.model().isSet())
            .map(Relation::thisKey)
            .filter(stands)
            .toList();
    var others = new HashSet<MappedColumn>();
    mapped.forEach(others::addAll);
    if (nullable.size() > 1)
      store.constraints(type).foreign().stream()
          .map(key -> type.named(key.columns()))
          .filter(stands)
          .forEach(others::addAll);
    List<MappedColumn> own = nullable.stream().filter(column -> !others.contains(column)).toList();
    if (!own.isEmpty()) return own;
    @Nullable Object[] values = type.access().snapshot(slot.child);
    if (Tracker.key(slot.tie.columns(), values) == null)
      return nullable.stream().filter(column -> values[column.index()] == null).toList();
    return nullable.stream()
        .filter(
            column ->
                mapped.stream()
                    .noneMatch(key -> key.contains(column) && Tracker.key(key, values) != null))
        .toList();
  }

  private static LinnetException contradiction(Row row, Slot slot, MappedColumn column) {
    return new LinnetException(
        column.property()
            + " of "
            + row
            + " contradicts "
            + slot.link()
            + ". Set one of them, or make them agree.");
  }

  static LinnetException disagreement(Row row, MappedColumn column, Object one, Object other) {
    return new LinnetException(
        one
            + " of "
            + row
            + " contradicts "
            + other
            + ", with which it shares "
            + column.property()
            + ". Change both, so that they agree.");
  }
}
