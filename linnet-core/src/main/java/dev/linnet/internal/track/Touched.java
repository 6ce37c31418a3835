package dev.linnet.internal.track;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The entries that are new or have announced a change, as they came. Each knows its place, so none
 * is hashed.
 */
final class Touched {
  private final List<@Nullable Entry> entries = new ArrayList<>();
  private int size;

  void add(Entry entry) {
    if (entry.place >= 0) return;
    if (entries.size() > 2 * size + 16) compact();
    entry.place = entries.size();
    entries.add(entry);
    size++;
  }

  void remove(Entry entry) {
    if (entry.place < 0) return;
    entries.set(entry.place, null);
    entry.place = -1;
    if (--size == 0) entries.clear();
  }

  void addTo(List<Entry> all) {
    for (Entry entry : entries) {
      if (entry != null) all.add(entry);
    }
  }

  private void compact() {
    entries.removeIf(Objects::isNull);
    for (int i = 0; i < entries.size(); i++) Objects.requireNonNull(entries.get(i)).place = i;
  }
}
