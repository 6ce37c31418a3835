package dev.linnet.test.lambda.random;

import java.util.ArrayList;
import java.util.List;

/** What the drawn lambdas have their effects on. */
public final class Log {
  final List<Integer> notes = new ArrayList<>();

  public int next() {
    return note(notes.size() % 100);
  }

  public int note(int value) {
    notes.add(value);
    return value;
  }
}
