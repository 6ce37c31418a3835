package dev.linnet;

import org.jspecify.annotations.Nullable;

/** Takes an out or in-out parameter of a stored procedure. */
public final class Out<T> {
  @Nullable T value;
  final boolean in;

  /** Makes a holder for an out parameter. */
  public Out() {
    this.in = false;
  }

  /** Makes a holder for an in-out parameter, with the value that goes in. */
  public Out(@Nullable T value) {
    this.value = value;
    this.in = true;
  }

  /** Returns the value that the procedure left. */
  public @Nullable T get() {
    return value;
  }
}
