package dev.linnet.internal.submit;

import dev.linnet.internal.catalog.EntityType;
import dev.linnet.internal.catalog.MappedColumn;
import dev.linnet.internal.dialect.Constraints;
import dev.linnet.internal.dialect.ForeignKey;
import dev.linnet.mapping.UpdateCheck;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads the rows of objects that were attached as modified, where the order of writes or a cascade
 * turns on the values that they give up. Most submits need no such read.
 */
final class Unread {
  private Unread() {}

  static void read(Store store, List<Row> rows) {
    var byType = new LinkedHashMap<EntityType, List<Row>>();
    for (Row row : rows) {
      if (row.wroteAll) byType.computeIfAbsent(row.type, type -> new ArrayList<>()).add(row);
    }
    byType.forEach(
        (type, unread) -> {
          List<MappedColumn> columns =
              type.columns().stream()
                  .filter(
                      c ->
                          !c.model().primaryKey()
                              && !c.model().version()
                              && !c.model().isDeferred())
                  // What is checked must stay as the program has it.
                  .filter(
                      c -> type.version() != null || c.model().updateCheck() == UpdateCheck.NEVER)
                  .toList();
          if (columns.isEmpty() || !matters(store, type, rows)) return;
          var found =
              store.read(
                  type,
                  columns,
                  unread.stream().map(row -> row.stored).toList(),
                  Store.Reading.PLAIN);
          List<MappedColumn> followed =
              store.constraints(type).foreign().stream()
                  .filter(ForeignKey::acts)
                  .flatMap(key -> type.named(key.columns()).stream())
                  .filter(columns::contains)
                  .toList();
          for (int i = 0; i < unread.size(); i++) {
            @Nullable Object[] values = found.get(i);
            if (values != null) unread.get(i).had(columns, followed, values);
          }
        });
  }

  private static boolean matters(Store store, EntityType type, List<Row> rows) {
    Predicate<List<String>> changeable = names -> !type.key().containsAll(type.named(names));
    if (store.referring(type.place()).stream()
        .anyMatch(key -> changeable.test(key.parentColumns()))) return true;
    if (rows.size() < 2) return false;
    Constraints constraints = store.constraints(type);
    return (rows.stream().filter(row -> row.type == type).count() > 1
            && constraints.unique().stream()
                .anyMatch(key -> !key.isPlain() || changeable.test(key.columns())))
        || (!constraints.foreign().isEmpty()
            && rows.stream().anyMatch(row -> row.verb == Row.Verb.DELETE))
        || constraints.foreign().stream()
            .anyMatch(
                key ->
                    key.onUpdate() != ForeignKey.Action.NONE
                        && rows.stream()
                            .anyMatch(
                                row ->
                                    row.before != null
                                        && row.type.place().equals(key.parent())
                                        && !row.type
                                            .key()
                                            .containsAll(row.type.named(key.parentColumns()))));
  }
}
