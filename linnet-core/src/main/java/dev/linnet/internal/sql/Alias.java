package dev.linnet.internal.sql;

/** A source of rows within a statement, known by identity. The printer names it. */
public final class Alias {
  @Override
  public String toString() {
    return "t" + Integer.toHexString(hashCode());
  }
}
