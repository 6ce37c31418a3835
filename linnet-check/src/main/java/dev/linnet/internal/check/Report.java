package dev.linnet.internal.check;

import java.util.List;

/**
 * What a check found. Each count is of lambdas that were passed to operators.
 *
 * @param missing the classes that could not be found
 * @param undecided the place of each that only a run can decide
 */
public record Report(
    List<Refusal> refusals,
    int translated,
    int inMemory,
    List<String> undecided,
    List<String> missing) {
  /**
   * A query that would be refused.
   *
   * @param file of the operator, as is the line; the message may point into a method that its
   *     lambda calls
   */
  public record Refusal(String file, int line, String message) {}

  public String summary() {
    return "%d refused. Of the other lambdas, %d translate, %d run in memory, and %d cannot be decided without running."
        .formatted(refusals.size(), translated, inMemory, undecided.size());
  }
}
