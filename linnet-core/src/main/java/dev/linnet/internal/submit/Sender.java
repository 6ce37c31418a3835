package dev.linnet.internal.submit;

import dev.linnet.ChangeConflictException;
import dev.linnet.ConflictMode;
import dev.linnet.DatabaseException;
import dev.linnet.EntityWriter;
import dev.linnet.LinnetException;
import dev.linnet.internal.catalog.MappedColumn;
import dev.linnet.internal.model.ColumnModel;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Runs a submit's statements, inside its transaction, and keeps each row's record of what is
 * stored.
 */
final class Sender {
  private static final int LONGEST_BATCH = 1000;

  private final Store store;
  private final Journal journal;
  private final ConflictMode mode;
  private final Batches batches;
  // Rows whose values must be read back before they are written again, with the columns in
  // question.
  private final Map<Row, Set<MappedColumn>> unsure = new LinkedHashMap<>();

  /** The rows that were not as expected. */
  final Set<Row> conflicts = new LinkedHashSet<>();

  Sender(Store store, Journal journal, ConflictMode mode) {
    this.store = store;
    this.journal = journal;
    this.mode = mode;
    this.batches = new Batches(store);
  }

  /**
   * Sends all groups.
   *
   * @throws ChangeConflictException without details, if there are {@link #conflicts}
   */
  void send(List<List<Step>> groups) {
    try {
      for (List<Step> group : groups) sendGroup(group);
    } catch (DatabaseException e) {
      // A write that depended on one in conflict can fail for that reason alone.
      if (conflicts.isEmpty()) throw e;
    }
    if (!conflicts.isEmpty()) throw new ChangeConflictException();
  }

  private void sendGroup(List<Step> group) {
    EntityWriter<Object> writer = store.writer(group.get(0).row.type);
    var batch = new ArrayList<Write>();
    for (Step step : group) {
      if (conflicts.contains(step.row)) continue;
      // Two steps that break cycles can be for one row; the second needs what the first stored.
      if (!step.main || writer != null) flush(batch);
      if (writer != null && step.main) {
        delegate(writer, step);
        continue;
      }
      Write write = Write.of(step, journal, batch.isEmpty() ? null : batch.get(0).form());
      if (!batch.isEmpty()
          && (batch.size() == LONGEST_BATCH || batch.get(0).form() != write.form())) flush(batch);
      if (!write.isEmpty()) batch.add(write);
    }
    flush(batch);
  }

  private void flush(List<Write> batch) {
    if (batch.isEmpty()) return;
    if (batch.get(0).form().verb() == Row.Verb.INSERT)
      new Inserts(store, batch.get(0).form()).send(batch);
    else batches.change(batch).forEach(write -> conflict(write.step().row));
    for (Write write : batch) {
      if (!conflicts.contains(write.step().row)) written(write);
    }
    batch.clear();
    readBack();
  }

  private void written(Write write) {
    Row row = write.step().row;
    if (write.form().verb() == Row.Verb.DELETE) return;

    System.arraycopy(write.values(), 0, row.stored, 0, row.stored.length);
    for (MappedColumn column : row.type.columns()) {
      ColumnModel model = column.model();
      Object value = row.stored[column.index()];
      if (model.primaryKey() || (model.version() && !model.generated())) {
        journal.set(row.entry, column, value);
      } else if (column.isOf(row.entity) && isUnsure(write, column)) {
        unsure.computeIfAbsent(row, r -> new LinkedHashSet<>()).add(column);
      }
    }
  }

  private static boolean isUnsure(Write write, MappedColumn column) {
    if (column.model().version()) return true;
    // What a step that breaks a cycle leaves null is not the object's value.
    if (write.step().clears || write.step().nulled.contains(column)) return false;
    Object value = write.values()[column.index()];
    return column.model().syncs(write.form().verb() == Row.Verb.INSERT)
        || (value != null
            && !column.stored().exact().test(value)
            && write.form().set().contains(column));
  }

  private void readBack() {
    if (unsure.isEmpty()) return;
    List<Row> rows = List.copyOf(unsure.keySet());
    List<@Nullable Object @Nullable []> found =
        store.read(rows.get(0).type, rows.stream().map(row -> row.stored).toList(), false);
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      @Nullable Object[] values = found.get(i);
      if (values == null)
        throw new LinnetException(
            row
                + " cannot be found by its key after it was written. Check that the key is mapped as the table has it.");
      for (MappedColumn column : Objects.requireNonNull(unsure.get(row))) {
        row.stored[column.index()] = values[column.index()];
        journal.set(row.entry, column, values[column.index()]);
      }
    }
    unsure.clear();
  }

  private void delegate(EntityWriter<Object> writer, Step step) {
    Row row = step.row;
    @Nullable Object[] before =
        step.verb == Row.Verb.DELETE ? row.entry.current() : Write.members(step, journal);
    var ran = new boolean[1];
    Runnable standard =
        () -> {
          ran[0] = true;
          Write write = Write.of(step, journal);
          if (!write.isEmpty()) flush(new ArrayList<>(List.of(write)));
          if (conflicts.contains(row)) throw new ChangeConflictException();
        };
    try {
      switch (step.verb) {
        case INSERT -> writer.insert(store.context(), row.entity, standard);
        case UPDATE ->
            writer.update(store.context(), row.entity, row.entry.originalCopy(), standard);
        case DELETE -> writer.delete(store.context(), row.entity, standard);
      }
    } catch (ChangeConflictException e) {
      conflict(row);
      return;
    } finally {
      // Keys that the writer assigned are taken back like Linnet's own.
      @Nullable Object[] after = row.entry.current();
      row.type.columns().stream()
          .filter(c -> !c.same(before, after))
          .forEach(c -> journal.changed(row.entry, c, before[c.index()], after[c.index()]));
    }
    if (ran[0] || step.verb == Row.Verb.DELETE) return;
    row.stored = row.entry.current();
    List<MappedColumn> theirs =
        row.type.columns().stream()
            .filter(
                c ->
                    c.isOf(row.entity)
                        && !c.model().primaryKey()
                        && (c.model().version() || c.model().syncs(step.verb == Row.Verb.INSERT)))
            .toList();
    if (!theirs.isEmpty()) unsure.put(row, new LinkedHashSet<>(theirs));
    readBack();
  }

  private void conflict(Row row) {
    conflicts.add(row);
    if (mode == ConflictMode.FAIL_ON_FIRST_CONFLICT) throw new ChangeConflictException();
  }
}
