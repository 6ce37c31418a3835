package dev.linnet.internal.read;

import dev.linnet.internal.catalog.EntityType;
import dev.linnet.internal.jdbc.Statements;
import dev.linnet.internal.track.End;
import dev.linnet.internal.track.Home;
import dev.linnet.internal.track.Loader;
import dev.linnet.internal.track.Tracker;
import org.jspecify.annotations.Nullable;

/** What the readers of one execution share. */
public final class Run {
  final @Nullable Object[] values;
  final Tracker tracker;
  final Loader loader;
  final Statements statements;
  final boolean tracked;
  private @Nullable Home home;
  private @Nullable EntityType homeType;

  public Run(
      @Nullable Object[] values,
      Tracker tracker,
      Loader loader,
      Statements statements,
      boolean tracked) {
    this.values = values;
    this.tracker = tracker;
    this.loader = loader;
    this.statements = statements;
    this.tracked = tracked;
  }

  /** Returns the home of the untracked objects of a table. */
  Home untracked(EntityType type) {
    if (home == null || homeType != type) {
      home = new Untracked(type, loader);
      homeType = type;
    }
    return home;
  }

  private record Untracked(EntityType type, Loader loader) implements Home {
    @Override
    public void load(End end) {
      loader.load(type, end, false);
    }

    @Override
    public void resolve(End end) {}

    @Override
    public void changing() {}
  }
}
