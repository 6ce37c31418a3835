package dev.linnet.internal.track;

import dev.linnet.Query;
import dev.linnet.Selector;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The state of an EntityRef or an EntitySet. A reference is a set of at most one. */
public final class End {
  /** What an end held before its first pending change. */
  private record Saved(IdentityList items, boolean loaded) {}

  private final boolean many;
  private final @Nullable Selector<Object, ?> inverse;
  private @Nullable Object owner;
  private @Nullable Home home;
  // Until it is loaded, only what was added.
  private IdentityList items = new IdentityList(List.of());
  private boolean loaded;
  private @Nullable Saved saved;

  @SuppressWarnings("unchecked")
  public End(
      boolean many, @Nullable Object owner, @Nullable Selector<?, ?> inverse, @Nullable Home home) {

    this.many = many;
    this.owner = owner;
    this.inverse = (Selector<Object, ?>) inverse;
    this.home = home;
    this.loaded = home == null;
  }

  public Object owner() {
    return Objects.requireNonNull(owner);
  }

  public @Nullable Home home() {
    return home;
  }

  public boolean isLoaded() {
    return loaded;
  }

  /** Returns the objects that it is known to hold, loading nothing. */
  public List<Object> known() {
    return items;
  }

  public List<Object> load() {
    return load(false);
  }

  /** Loads it, if the program asked for just that or the load options allow. */
  public List<Object> load(boolean asked) {
    if (!loaded && home != null) home.load(this, asked);
    return items;
  }

  /** Returns the query for its rows while the database alone has the answer; else null. */
  public @Nullable Query<?> query() {
    return loaded || saved != null || home == null ? null : home.query(this);
  }

  /** Iterates over a copy, and removes from this end. */
  public Iterator<Object> iterator() {
    Iterator<Object> copy = new ArrayList<>(load()).iterator();
    return new Iterator<>() {
      private @Nullable Object last;

      @Override
      public boolean hasNext() {
        return copy.hasNext();
      }

      @Override
      public Object next() {
        last = copy.next();
        return last;
      }

      @Override
      public void remove() {
        copy.remove();
        End.this.remove(Objects.requireNonNull(last));
      }
    };
  }

  /** Adds an object at a position, or at the end for -1, and tells the other end. */
  public boolean add(int position, Object item) {
    if (items.contains(item)) return false;
    if (!many) {
      set(item);
      return true;
    }
    change();
    items.add(position < 0 ? items.size() : position, item);
    tell(item, true);
    return true;
  }

  public boolean remove(Object item) {
    if (!items.contains(item)) return false;
    change();
    items.remove(item);
    tell(item, false);
    return true;
  }

  public void set(@Nullable Object item) {
    if (!loaded && home != null) home.resolve(this);
    Object old = items.isEmpty() ? null : items.get(0);
    change();
    items = new IdentityList(item == null ? List.of() : List.of(item));
    loaded = true;
    if (old != null && old != item) tell(old, false);
    if (item != null) tell(item, true);
  }

  /** Takes the rows that the database has for it, keeping pending changes on either side. */
  public void fill(List<?> rows) {
    if (loaded) return;
    IdentityList added = items;
    items = new IdentityList(List.of());
    for (Object row : rows) {
      End other = other(row);
      if (other != null && !other.many && !other.loaded) {
        other.items.add(owner());
        other.loaded = true;
      }
      boolean moved =
          other != null && !other.many && other.isChanged() && !other.items.contains(owner);
      if (!moved && !items.contains(row)) items.add(row);
    }
    if (saved != null || items.size() < rows.size()) {
      change();
      saved = new Saved(new IdentityList(rows), true);
    }
    for (Object item : added) {
      if (!items.contains(item)) items.add(item);
    }
    loaded = true;
  }

  /** Returns whether it has been changed since the last submit, even if back to what it was. */
  public boolean isChanged() {
    return saved != null;
  }

  public List<Object> added() {
    Saved before = saved;
    return before == null
        ? List.of()
        : items.stream().filter(item -> !before.items().contains(item)).toList();
  }

  public List<Object> removed() {
    return saved == null
        ? List.of()
        : saved.items().stream().filter(item -> !items.contains(item)).toList();
  }

  /** Takes its changes as saved, and returns what makes them pending again. */
  public Runnable accept() {
    Saved before = saved;
    saved = null;
    // What was added is now among the rows that a load will find.
    List<Object> added = loaded ? List.of() : items;
    if (!loaded) items = new IdentityList(List.of());
    return () -> {
      if (before == null) return;
      change();
      // If it has loaded since, what it found is as good a baseline as there is, less what was
      // added.
      var baseline =
          new IdentityList(
              before.loaded() || !many ? before.items() : Objects.requireNonNull(saved).items());
      added.forEach(baseline::remove);
      saved = new Saved(baseline, before.loaded());
      added.stream().filter(item -> !items.contains(item) && pointsHere(item)).forEach(items::add);
    };
  }

  /** Goes back to what it held, without telling the other end. */
  public void reject() {
    if (saved == null) return;
    items = saved.loaded() ? saved.items() : new IdentityList(List.of());
    loaded = saved.loaded();
    saved = null;
  }

  /** Points a reference at what it did before, and tells the other ends. */
  public void revert() {
    Saved before = Objects.requireNonNull(saved);
    set(before.items().isEmpty() ? null : before.items().get(0));
    reject();
  }

  /** Takes as saved only the objects that pass a test. */
  public void acceptOnly(Predicate<Object> stored) {
    List<Object> kept = items.stream().filter(stored).toList();
    saved = kept.size() == items.size() ? null : new Saved(new IdentityList(kept), loaded && many);
  }

  /**
   * Follows a change that the database has already: the object is or is not here. It is no pending
   * change.
   */
  public void settle(Object item, boolean present) {
    if (!loaded || items.contains(item) == present) return;
    if (present && !many) items = new IdentityList(List.of());
    for (IdentityList list : saved == null ? List.of(items) : List.of(items, saved.items())) {
      if (!present) list.remove(item);
      else if (!list.contains(item)) list.add(item);
    }
  }

  /** Forgets what it holds, so that it loads again. */
  public void unload() {
    items = new IdentityList(List.of());
    loaded = home == null;
    saved = null;
  }

  void move(Object entity, @Nullable Home next) {
    // An end that was never given anything has not been told that it is empty.
    if (home == null && next != null && items.isEmpty() && saved == null) loaded = false;
    if (next == null) loaded = true;
    owner = entity;
    home = next;
  }

  private void change() {
    if (home != null) home.changing();
    if (saved == null) saved = new Saved(new IdentityList(items), loaded);
  }

  private void tell(Object item, boolean joined) {
    End other = other(item);
    if (other == null) return;
    if (joined) other.add(-1, owner());
    else other.remove(owner());
  }

  private boolean pointsHere(Object item) {
    End other = other(item);
    return other == null || other.items.contains(owner);
  }

  private @Nullable End other(Object item) {
    Object end = inverse == null ? null : inverse.apply(item);
    return end == null ? null : Ends.of(end);
  }
}
