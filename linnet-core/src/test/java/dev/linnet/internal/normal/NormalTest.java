package dev.linnet.internal.normal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.linnet.Selector;
import dev.linnet.TranslationException;
import dev.linnet.test.Tally;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** The normaliser alone, with neither a binder nor a database. */
class NormalTest {

  private final Sheet sheet = new Sheet();

  private String of(Purpose purpose, Selector<Integer, ?> function) {
    return sheet.show(sheet.run(purpose, Integer.class, function));
  }

  @Test
  void methodsAreInlinedAndLocalTestsDecided() {
    int k = 4;
    assertThat(of(Purpose.SQL, x -> k > 3 ? Tally.twice(x) * Tally.twice(k) : -x))
        .isEqualTo("MULTIPLY(ADD(x, x), 8)");
    assertThat(sheet.trace.steps())
        .filteredOn(Trace.Look.class::isInstance)
        .extracting(step -> ((Trace.Look) step).outcome())
        .contains(true);
  }

  @Test
  void aWideningIsWrittenOut() {
    Selector<Short, Object> widened = x -> (int) x.shortValue();
    assertThat(sheet.show(sheet.run(Purpose.SQL, Short.class, widened))).isEqualTo("int(x)");
  }

  @Test
  void localCallsKeepTheOrderOfTheSource() {
    Iterator<Integer> numbers = List.of(1, 2).iterator();
    assertThat(
            of(
                Purpose.SQL,
                x -> {
                  int first = numbers.next();
                  int second = numbers.next();
                  return x * second + first;
                }))
        .isEqualTo("ADD(MULTIPLY(x, 2), 1)");
  }

  @Test
  void anObjectIsFollowedThroughEachVariableThatHoldsIt() {
    assertThat(
            of(
                Purpose.SQL,
                x -> {
                  Tally box = Tally.make();
                  Tally same = box.with(x);
                  if (x > 0) box.value = 7;
                  return same.value;
                }))
        .isEqualTo("[GREATER(x, 0), 7, x]");
  }

  @Test
  void aResultHasItsEffectsInOrderAndBehindTheirTests() {
    var counter = new AtomicInteger();
    assertThat(
            of(
                Purpose.RESULT,
                x -> {
                  int first = counter.getAndIncrement();
                  if (x > 0) throw new IllegalStateException();
                  return counter.addAndGet(x) - first;
                }))
        .isEqualTo(
            "getAndIncrement{0}; if GREATER(x, 0) throw IllegalStateException; addAndGet{0, x}; SUBTRACT{addAndGet{0, x}, getAndIncrement{0}}; SUBTRACT{addAndGet{0, x}, getAndIncrement{0}}");
    assertThat(counter).hasValue(0);
  }

  @Test
  void aFailureBehindATestIsLeftToTheRowsThatPassIt() {
    List<Integer> none = List.of();
    assertThat(of(Purpose.SQL, x -> x > 0 ? none.get(0) : 1)).isEqualTo("[GREATER(x, 0), null, 1]");
    assertThat(sheet.checks).containsExactly("GREATER(x, 0)");
    assertThat(sheet.trace.steps())
        .anyMatch(step -> step instanceof Trace.Compute compute && compute.failed());
  }

  @Test
  void aReadThatAnEffectWouldChangeLeavesTheWholeLambdaToJava() {
    var seen = new ArrayList<Integer>();
    assertThat(of(Purpose.RESULT, x -> seen.size() + (seen.add(x) ? 1 : 0)))
        .matches("lambda\\$.*\\{\\[], x}");
  }

  @Test
  void aStepIsRecordedWholeOrNotAtAll() {
    var values = new Values();
    values.add("query");
    var trace = new Trace(values);
    assertThatThrownBy(
            () ->
                trace.look(
                    new Term.Slot(0, String.class),
                    (value, all) -> {
                      all.add("half");
                      throw new TranslationException("A.java", 1, "no");
                    }))
        .isInstanceOf(TranslationException.class);
    assertThat(trace.values().size()).isOne();
    assertThat(trace.steps()).isEmpty();
    assertThat(trace.isWhole()).isFalse();
  }
}
