package dev.linnet.internal.catalog;

import dev.linnet.internal.dialect.Stored;
import dev.linnet.internal.eval.Operators;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What the database holds in a column whose member does not tell: one with a converter, one of
 * which the member has only a part, or one that is not read back. An update checks against this. It
 * stands after the members' values in an array of them, and counts only while its member's value is
 * still the one beside it.
 */
public final class Held {
  private record Value(@Nullable Object member, @Nullable Object stored) {}

  private final int column;
  private final int index;
  private final Stored.Whole whole;

  Held(int column, int index, Stored.Whole whole) {
    this.column = column;
    this.index = index;
    this.whole = whole;
  }

  /** Returns its place in an array of a row's values. */
  public int index() {
    return index;
  }

  /** Returns how it is read and compared. */
  public Stored stored() {
    return whole.stored();
  }

  public boolean isKnown(@Nullable Object[] row) {
    return row[index] instanceof Value value && Operators.same(value.member(), row[column]);
  }

  /** Returns what a row holds, which must be known. */
  public @Nullable Object get(@Nullable Object[] row) {
    return ((Value) Objects.requireNonNull(row[index])).stored();
  }

  public void set(@Nullable Object[] row, @Nullable Object stored) {
    row[index] = new Value(row[column], stored);
  }

  /** Notes what the member's value is written as, and returns false if only the database knows. */
  public boolean write(@Nullable Object[] row) {
    UnaryOperator<Object> written = whole.written();
    Object member = row[column];
    if (member == null) set(row, null);
    else if (written != null) set(row, written.apply(member));
    else row[index] = null;
    return row[index] != null;
  }
}
