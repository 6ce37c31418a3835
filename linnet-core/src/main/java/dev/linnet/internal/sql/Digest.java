package dev.linnet.internal.sql;

import dev.linnet.internal.reflect.Limits;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a value as a whole. A value that is used twice is one node, so a walk that met
 * it at each use could take exponential time.
 */
public final class Digest {
  // From this size on a walk remembers a node. Below it, a second visit is cheaper.
  private static final int LARGE = 16;

  /** Whether all its parts are the same for every row. */
  final boolean constant;

  private final int size;
  private final int depth;
  private int hash;
  // Another node's digest, if the two have been found equal.
  private @Nullable Digest twin;

  Digest(List<Expr> parts) {
    int total = 1;
    int deepest = 0;
    boolean same = true;
    for (Expr part : parts) {
      same &= Scan.isConstant(part);
      Digest digest = of(part);
      total = Math.min(LARGE, total + (digest != null ? digest.size : isLarge(part) ? LARGE : 1));
      if (digest != null) deepest = Math.max(deepest, digest.depth);
    }
    constant = same;
    size = total;
    depth = deepest + 1;
    if (depth > 2 * Limits.DEPTH) throw Limits.tooDeep();
  }

  private static @Nullable Digest of(Expr e) {
    if (e instanceof Expr.Apply a) return a.digest();
    if (e instanceof Expr.Inside i) return i.digest();
    return e instanceof Expr.Via v ? v.digest() : e instanceof Expr.Either x ? x.digest() : null;
  }

  /** Returns whether a value is large enough for a walk to remember it. */
  public static boolean isLarge(Expr e) {
    Digest digest = of(e);
    return digest != null
        ? digest.size >= LARGE
        : e instanceof Expr.Subquery || e instanceof Expr.First || e instanceof Expr.RowNumber;
  }

  int hash(Object label, List<Expr> parts) {
    if (hash == 0) hash = (31 * label.hashCode() + parts.hashCode()) * 0x9E3779B1 | 1;
    return hash;
  }

  /** Compares the parts of two nodes that are otherwise alike. */
  boolean same(Digest other, List<Expr> parts, List<Expr> others) {
    if (this == other || twin == other || other.twin == this) return true;
    if (depth != other.depth || !parts.equals(others)) return false;
    twin = other;
    return true;
  }
}
