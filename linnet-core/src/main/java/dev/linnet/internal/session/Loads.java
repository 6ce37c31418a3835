package dev.linnet.internal.session;

import dev.linnet.MappingException;
import dev.linnet.Pair;
import dev.linnet.expression.Call;
import dev.linnet.internal.bind.Lookups;
import dev.linnet.internal.catalog.EntityType;
import dev.linnet.internal.catalog.Link;
import dev.linnet.internal.catalog.MappedColumn;
import dev.linnet.internal.submit.Store;
import dev.linnet.internal.track.End;
import dev.linnet.internal.track.Ends;
import dev.linnet.internal.track.Loader;
import dev.linnet.internal.track.Tracker;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Loads associations, and rows by key. */
final class Loads implements Loader {
  private static final int KEYS_PER_STATEMENT = 10_000;

  private final Session session;

  Loads(Session session) {
    this.session = session;
  }

  @Override
  public void load(EntityType type, End end, boolean tracked) {
    session.enter();
    try {
      Link link = type.relations().get(Ends.indexOf(type, end)).link(session);
      if (tracked && fillFromMap(link, end)) return;
      @Nullable Object[] values = values(link, end);
      List<Pair<Integer, Object>> found =
          Tracker.key(link.thisKey(), values) == null
              ? List.of()
              : run(
                  Lookups.related(
                      link, keys(link.thisKey(), Collections.singletonList(values), 0), tracked));
      if (!link.model().isSet() && found.size() > 1)
        throw new MappingException(
            link + " is a reference, but " + found.size() + " rows match it. Make it an EntitySet.",
            null);
      end.fill(found.stream().map(Pair::second).toList());
    } finally {
      session.leave();
    }
  }

  @Override
  public void resolve(EntityType type, End end) {
    Link link = session.alone(() -> type.relations().get(Ends.indexOf(type, end)).link(session));
    if (link.ownsKey()) fillFromMap(link, end);
    else load(type, end, true);
  }

  /** As {@link Store#read}. */
  List<@Nullable Object @Nullable []> stored(
      EntityType type, List<@Nullable Object[]> keyed, boolean locks) {
    var rows =
        new ArrayList<@Nullable Object @Nullable []>(Collections.nCopies(keyed.size(), null));
    for (int start = 0; start < keyed.size(); start += KEYS_PER_STATEMENT) {
      List<Object[]> keys =
          keys(
              type.key(),
              keyed.subList(start, Math.min(keyed.size(), start + KEYS_PER_STATEMENT)),
              start);
      for (Pair<Integer, Object> row : run(Lookups.stored(type, keys, locks)))
        rows.set(row.first(), (Object[]) row.second());
    }
    return rows;
  }

  private boolean fillFromMap(Link link, End end) {
    if (link.model().isSet() || !link.otherKey().equals(link.target().key())) return false;
    Object held =
        session.tracker().held(link.target(), Tracker.key(link.thisKey(), values(link, end)));
    if (held != null) end.fill(List.of(held));
    return held != null;
  }

  private static @Nullable Object[] values(Link link, End end) {
    return link.owner().access().snapshot(end.owner());
  }

  private static List<Object[]> keys(
      List<MappedColumn> columns, List<@Nullable Object[]> rows, int firstOrdinal) {
    var keys = new ArrayList<Object[]>();
    for (@Nullable Object[] row : rows) {
      keys.add(
          Stream.concat(
                  Stream.of(firstOrdinal + keys.size()),
                  columns.stream().map(column -> row[column.index()]))
              .toArray());
    }
    return keys;
  }

  @SuppressWarnings("unchecked")
  private List<Pair<Integer, Object>> run(Call lookup) {
    return (List<Pair<Integer, Object>>) Objects.requireNonNull(session.queries.execute(lookup));
  }
}
