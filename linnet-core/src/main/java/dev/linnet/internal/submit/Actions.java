package dev.linnet.internal.submit;

import dev.linnet.internal.dialect.ForeignKey;
import dev.linnet.internal.sql.TableName;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** The foreign keys whose actions some writes may set off, through any number of tables. */
final class Actions {
  private record Visit(ForeignKey key, boolean deletes) {}

  private final Store store;
  private final Set<Visit> visited = new HashSet<>();

  /** The keys by which children may be deleted or changed. */
  final Set<ForeignKey> acting = new LinkedHashSet<>();

  /** The keys, with or without an action, that point at rows which an action may delete. */
  final Set<ForeignKey> beyond = new LinkedHashSet<>();

  Actions(Store store) {
    this.store = store;
  }

  Actions deleting(TableName table) {
    for (ForeignKey key : store.referring(table)) act(key, key.onDelete(), true);
    return this;
  }

  /** Adds the keys that point at columns which pass a test. */
  void changing(TableName table, Predicate<List<String>> changed) {
    for (ForeignKey key : store.referring(table)) {
      if (key.onUpdate() != ForeignKey.Action.NONE && changed.test(key.parentColumns()))
        act(key, key.onUpdate(), false);
    }
  }

  private void act(ForeignKey key, ForeignKey.Action action, boolean parentGoes) {
    boolean deletes = parentGoes && action == ForeignKey.Action.CASCADE;
    if (action == ForeignKey.Action.NONE || !visited.add(new Visit(key, deletes))) return;
    acting.add(key);
    if (deletes) {
      beyond.addAll(store.referring(key.child()));
      deleting(key.child());
    } else {
      changing(key.child(), columns -> !Collections.disjoint(columns, key.columns()));
    }
  }
}
