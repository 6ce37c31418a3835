package dev.linnet.internal.reflect;

import dev.linnet.TranslationException;
import java.util.Objects;

/** A line of the user's source, and the one way to refuse a query there. */
public record Place(String file, int line) {
  /** Returns where the user's code called into Linnet. */
  public static Place caller() {
    return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
        .walk(frames -> frames.filter(f -> isUsers(f.getDeclaringClass())).findFirst())
        .map(
            f ->
                new Place(
                    Objects.requireNonNullElse(f.getFileName(), f.getClassName()),
                    f.getLineNumber()))
        .orElse(new Place("unknown source", -1));
  }

  /** Returns a refusal from within a method, adding that this line called it. */
  public TranslationException leadingTo(TranslationException e) {
    if (file.equals(e.file()) && line == e.line()) return e;
    String reason =
        String.valueOf(e.getMessage()).substring((e.file() + ":" + e.line() + ": ").length());
    return new TranslationException(
        e.file(), e.line(), reason + " The query gets there from " + file + ":" + line + ".");
  }

  /** Returns whether a class belongs to neither the JDK nor Linnet. */
  public static boolean isUsers(Class<?> type) {
    String name = type.getPackageName();
    return !Classes.isJdk(type)
        && !name.equals("dev.linnet")
        && !name.equals("dev.linnet.expression")
        && !name.startsWith("dev.linnet.internal");
  }

  /**
   * Builds the refusal of a construct.
   *
   * @param construct what cannot be translated, as a noun phrase
   * @param wayOut what to do instead, as a sentence without its full stop
   */
  public TranslationException refuse(String construct, String wayOut) {
    return new TranslationException(
        file, line, "cannot translate " + construct + ". " + wayOut + ".");
  }
}
