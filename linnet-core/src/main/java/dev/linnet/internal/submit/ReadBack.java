package dev.linnet.internal.submit;

import dev.linnet.LinnetException;
import dev.linnet.internal.catalog.EntityType;
import dev.linnet.internal.catalog.Held;
import dev.linnet.internal.catalog.MappedColumn;
import dev.linnet.internal.dialect.Rewrites;
import dev.linnet.internal.model.ColumnModel;
import dev.linnet.internal.model.Unloaded;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads what the database may have made of rows that were written, before they are written again.
 */
final class ReadBack {
  /**
   * The columns in question, and whether the row must still be there: a write can take one out of
   * its view.
   */
  private static final class Doubt {
    final Set<MappedColumn> columns = new LinkedHashSet<>();
    boolean inserted;
    boolean needed;
  }

  private final Store store;
  private final Map<Row, Doubt> doubts = new LinkedHashMap<>();

  ReadBack(Store store) {
    this.store = store;
  }

  /** Notes what is unsure after a write. */
  void after(Write write, Rewrites rewrites) {
    Row row = write.step().row;
    boolean inserted = write.form().verb() == Row.Verb.INSERT;
    boolean rewritten = rewrites.verbs().contains(write.form().verb().name());
    for (MappedColumn column : row.type.columns()) {
      ColumnModel model = column.model();
      if (model.primaryKey() || !column.isOf(row.entity)) continue;
      if (model.version() && model.generated()) add(row, column, inserted, true);
      // What a step that breaks a cycle leaves null is not the object's value.
      else if (write.step().clears || write.step().nulled.contains(column)) {
        if (rewritten
            && write.step().clears
            && !write.form().set().contains(column)
            && column.same(row.current, row.stored)) add(row, column, false, false);
      } else if (!model.version() && model.syncs(inserted)) add(row, column, inserted, true);
      else if (row.stored[column.index()] != Unloaded.VALUE
          && (rewritten || rewrites.computed().contains(column.name()) || isInexact(write, column))
          && isWanted(column, inserted)) add(row, column, inserted, false);
    }
  }

  /** Notes what is unsure after a writer has written a row in its own way. */
  void afterWriter(Row row, boolean inserted, Rewrites rewrites) {
    for (MappedColumn column : row.type.columns()) {
      ColumnModel model = column.model();
      if (model.primaryKey() || !column.isOf(row.entity)) continue;
      if (model.version() || model.syncs(inserted)) add(row, column, inserted, true);
      else if (row.stored[column.index()] != Unloaded.VALUE
          && (!rewrites.verbs().isEmpty() || rewrites.computed().contains(column.name()))
          && isWanted(column, inserted)) add(row, column, inserted, false);
    }
  }

  /** Notes that a row must be seen to be there. */
  void demand(Row row) {
    doubts.computeIfAbsent(row, r -> new Doubt()).needed = true;
  }

  private void add(Row row, MappedColumn column, boolean inserted, boolean needed) {
    Doubt doubt = doubts.computeIfAbsent(row, r -> new Doubt());
    doubt.columns.add(column);
    doubt.inserted = inserted;
    doubt.needed |= needed;
  }

  private static boolean isWanted(MappedColumn column, boolean inserted) {
    return column.model().follows(inserted) || column.held() != null;
  }

  private static boolean isInexact(Write write, MappedColumn column) {
    Object value = write.values()[column.index()];
    Held held = column.held();
    boolean inexact =
        value == null
            ? column.isRequired()
            : !column.stored().exact().test(value)
                || (held != null && !held.isKnown(write.values()));
    return inexact && write.form().set().contains(column);
  }

  /** Reads the rows, which are of one table, and gives their objects what was found. */
  void run() {
    if (doubts.isEmpty()) return;
    List<Row> rows = List.copyOf(doubts.keySet());
    EntityType type = rows.get(0).type;
    List<MappedColumn> wanted =
        type.columns().stream()
            .filter(
                c ->
                    !c.model().isDeferred()
                        || doubts.values().stream().anyMatch(doubt -> doubt.columns.contains(c)))
            .toList();
    List<@Nullable Object @Nullable []> found =
        store.read(
            type, wanted, rows.stream().map(row -> row.stored).toList(), Store.Reading.PLAIN);
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      Doubt doubt = Objects.requireNonNull(doubts.get(row));
      @Nullable Object[] values = found.get(i);
      if (values != null) take(row, doubt, values);
      else if (doubt.needed)
        throw new LinnetException(
            row
                + " cannot be found by its key after it was written. Check that the key is mapped as the table has it, and that no trigger or rule drops the row.");
    }
    doubts.clear();
  }

  private void take(Row row, Doubt doubt, @Nullable Object[] values) {
    List<MappedColumn> taken =
        doubt.columns.stream()
            .filter(c -> c.model().version() || c.model().follows(doubt.inserted))
            // The program may hold a part of the JSON, and go on changing it.
            .filter(
                c ->
                    c.converter() == null
                        || !c.means(c.read(row.entity), values[c.index()])
                        || !c.means(row.stored[c.index()], values[c.index()]))
            .toList();
    store.history().journal.set(row.entry, taken, values);
    for (MappedColumn column : taken)
      row.stored[column.index()] =
          column.isGuarded() ? column.read(row.entity) : values[column.index()];
    doubt.columns.forEach(column -> column.hold(row.stored, values));
  }
}
