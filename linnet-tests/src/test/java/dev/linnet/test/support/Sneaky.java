package dev.linnet.test.support;

/** Throws as Kotlin and Lombok do: a checked exception that nothing declares. */
public final class Sneaky {
  private Sneaky() {}

  @SuppressWarnings({"unchecked", "DoNotCallSuggester"})
  public static <E extends Throwable> void raise(Throwable thrown) throws E {
    throw (E) thrown;
  }
}
