package dev.linnet.internal.submit;

import dev.linnet.internal.catalog.EntityType;
import dev.linnet.internal.catalog.MappedColumn;
import dev.linnet.internal.model.Unloaded;
import dev.linnet.internal.track.Entry;
import dev.linnet.internal.track.Tracker;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A few rows of the last submit, with the values that they had before it and before earlier ones.
 * If all are back at such values, their transaction was most likely rolled back.
 */
final class Witness {
  private static final int ROWS = 3;

  /**
   * @param earlier each null if the row did not exist
   * @param after null if it was deleted
   */
  private record Seen(
      Entry entry,
      @Nullable Object[] keyed,
      List<@Nullable Object @Nullable []> earlier,
      @Nullable Object @Nullable [] after) {
    boolean isUndone(Store store) {
      EntityType type = entry.type();
      @Nullable Object[] now =
          store
              .read(type, type.columns(), Collections.singletonList(keyed), Store.Reading.PLAIN)
              .get(0);
      if (now == null) return after != null && earlier.contains(null);
      if (after == null)
        return store.tracker().held(type, Tracker.key(type.key(), now)) == null
            && earlier.stream().anyMatch(was -> was != null && has(now, was, type.columns()));
      return earlier.stream()
          .anyMatch(
              was ->
                  was != null
                      && has(
                          now,
                          was,
                          type.columns().stream().filter(c -> !c.same(was, after)).toList()));
    }

    private static boolean has(
        @Nullable Object[] now, @Nullable Object[] was, List<MappedColumn> columns) {
      List<MappedColumn> known =
          columns.stream().filter(c -> was[c.index()] != Unloaded.VALUE).toList();
      return !known.isEmpty() && !Match.differ(known, now, was);
    }
  }

  private final List<Seen> rows;

  private Witness(List<Seen> rows) {
    this.rows = rows;
  }

  /** Returns a witness of the rows that Linnet wrote itself, or the last one if there are none. */
  static @Nullable Witness of(List<Row> written, @Nullable Witness last) {
    var rows = new ArrayList<Seen>();
    for (int i = 0; i < written.size() && rows.size() < ROWS; i++) {
      Row row = written.get(i);
      if (row.delegated) continue;
      var earlier = new ArrayList<@Nullable Object @Nullable []>(Collections.singleton(row.before));
      for (Seen seen : last == null ? List.<Seen>of() : last.rows) {
        // The oldest is where a whole rollback leads; a few more serve for savepoints.
        if (seen.entry() == row.entry)
          earlier.addAll(0, seen.earlier().subList(0, Math.min(ROWS, seen.earlier().size())));
      }
      rows.add(
          new Seen(
              row.entry, row.stored, earlier, row.verb == Row.Verb.DELETE ? null : row.stored));
    }
    return rows.isEmpty() ? last : new Witness(rows);
  }

  /** Returns whether the database shows none of the writes. */
  boolean isUndone(Store store) {
    return rows.stream().allMatch(seen -> seen.isUndone(store));
  }
}
