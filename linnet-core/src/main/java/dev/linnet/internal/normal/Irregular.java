package dev.linnet.internal.normal;

import dev.linnet.TranslationException;

/** A method does what only its own code can do, so it is left to Java whole. */
final class Irregular extends RuntimeException {
  private static final long serialVersionUID = 1;

  final TranslationException refusal;

  Irregular(TranslationException refusal) {
    super(null, null, false, false);
    this.refusal = refusal;
  }

  Irregular(Env env, String construct) {
    this(env.site().refuse(construct, Site.WAY_OUT));
  }
}
