package dev.linnet.test;

import java.util.List;
import java.util.UUID;

/** A user's class, for the tests whose own packages count as Linnet's. */
public final class Tally {
  public int value;

  public static Tally make() {
    return new Tally();
  }

  public Tally with(int next) {
    value = next;
    return this;
  }

  public int next() {
    return ++value;
  }

  public int nextButOne() {
    return next() + 1;
  }

  public static int twice(int n) {
    return n + n;
  }

  public static String joined(List<String> words) {
    var text = new StringBuilder();
    for (String word : words) text.append(word);
    return text.toString();
  }

  public static String token() {
    return UUID.randomUUID().toString();
  }

  public static int apply(java.util.function.IntSupplier other) {
    return other.getAsInt();
  }
}
