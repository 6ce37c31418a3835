package dev.linnet.internal.eval;

import dev.linnet.expression.Lambda;

/** A function object that was not compiled from a lambda, but can give its own tree. */
public interface Quoted {
  Lambda tree();
}
