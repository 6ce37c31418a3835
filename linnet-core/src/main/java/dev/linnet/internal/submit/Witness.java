package dev.linnet.internal.submit;

import dev.linnet.internal.catalog.EntityType;
import dev.linnet.internal.catalog.MappedColumn;
import dev.linnet.internal.track.Entry;
import dev.linnet.internal.track.Tracker;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A few rows of a submit that went into the caller's transaction. JDBC does not tell when that is
 * rolled back, but the rows do: they are all as they were before.
 */
public final class Witness {
  private static final int ROWS = 3;

  private record Seen(
      Entry entry, Row.Verb verb, @Nullable Object[] before, @Nullable Object[] after) {}

  private final List<Seen> rows;

  private Witness(List<Seen> rows) {
    this.rows = rows;
  }

  static @Nullable Witness of(Collection<Row> written) {

    List<Seen> rows =
        written.stream()
            .limit(ROWS)
            .map(row -> new Seen(row.entry, row.verb, row.entry.original(), row.stored))
            .toList();
    return rows.isEmpty() ? null : new Witness(rows);
  }

  /** Returns whether the database shows none of the writes. */
  public boolean isUndone(Store store) {
    return rows.stream().allMatch(seen -> isUndone(seen, store));
  }

  private static boolean isUndone(Seen seen, Store store) {
    EntityType type = seen.entry().type();
    @Nullable Object[] now =
        store.read(type, Collections.singletonList(seen.after()), false).get(0);
    if (now == null) return seen.verb() == Row.Verb.INSERT;
    List<MappedColumn> changed =
        type.columns().stream()
            .filter(c -> seen.verb() == Row.Verb.DELETE || !c.same(seen.before(), seen.after()))
            .toList();
    if (seen.verb() == Row.Verb.DELETE)
      return store.tracker().held(type, Tracker.key(type.key(), now)) == null
          && changed.stream().allMatch(c -> c.same(now, seen.before()));
    return seen.verb() == Row.Verb.UPDATE
        && !changed.isEmpty()
        && changed.stream().allMatch(c -> c.same(now, seen.before()));
  }
}
