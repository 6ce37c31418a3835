package dev.linnet.test.lambda;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.linnet.Pair;
import dev.linnet.Query;
import dev.linnet.Selector;
import dev.linnet.test.support.Specimen;
import dev.linnet.test.support.SpecimenSuite;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** A lambda keeps Java's order, effects, exceptions and types. */
class OrderTest extends SpecimenSuite {
  static class Card {
    int number;
    String label;

    Card label(String text) {
      label = text;
      return this;
    }
  }

  static class Counter {
    int count;

    int next() {
      return ++count;
    }
  }

  record Ticket(int id, int serial) {}

  @Test
  void callsThatDependOnNoRowRunOnceInTheOrderOfTheSource() {
    String range = "2-6";
    test(
        s -> {
          var tokens = new StringTokenizer(range, "-");
          int low = Integer.parseInt(tokens.nextToken());
          int high = Integer.parseInt(tokens.nextToken());
          return s.id <= high && s.id >= low;
        });
    onEach(
        (server, db) -> {
          var counter = new Counter();
          assertThat(
                  all(db)
                      .count(
                          s -> {
                            int before = counter.count;
                            return within(s.id, counter.next(), counter.next() + 5)
                                && s.id != before + 3;
                          }))
              .isEqualTo(6);
          assertThat(counter.count).isEqualTo(2);
        });
  }

  private static boolean within(int n, int low, int high) {
    return n <= high && n >= low;
  }

  @Test
  void theLastSelectHasItsEffectsForEachRow() {
    checkOrdered(
        db -> {
          var counter = new Counter();
          return all(db).select(s -> s.text + counter.next());
        });
    checkOrdered(
        db -> {
          var counter = new AtomicInteger();
          return all(db)
              .select(
                  s -> {
                    int first = counter.incrementAndGet();
                    return s.flag ? counter.incrementAndGet() * 1000 + first : 0;
                  });
        });
    checkOrdered(
        db -> {
          var counter = new Counter();
          return all(db).select(s -> counter.count * 1000 + counter.next());
        });
    checkOrdered(
        db -> {
          var seen = new ArrayList<Integer>();
          return all(db).select(s -> seen.size() + ":" + seen.add(s.id));
        });
    onEach(
        (server, db) ->
            assertThat(
                    all(db)
                        .select(s -> Pair.of(s.id, UUID.randomUUID()))
                        .orderByDescending(Pair::first)
                        .select(Pair::second)
                        .toSet())
                .hasSize(120));
  }

  @Test
  void aLaterOperatorThatNeedsSuchAValueSeesOneForAllRows() {
    onEach(
        (server, db) -> {
          var counter = new Counter();
          assertThat(
                  all(db)
                      .select(s -> new Ticket(s.id, s.id + counter.next()))
                      .where(t -> t.serial() < 4)
                      .toList())
              .containsExactly(new Ticket(1, 2), new Ticket(2, 3));
          assertThat(counter.count).isOne();
        });
  }

  @Test
  void twoVariablesThatHoldOneObjectSeeItsChanges() {
    Selector<Specimen, Card> card =
        s -> {
          var blank = new Card();
          Card named = blank.label(s.digits);
          if (s.flag) blank.number = s.id;
          return named;
        };
    checkOrdered(db -> all(db).select(card));
    checkOrdered(db -> all(db).select(card).where(c -> c.number > 50));
    checkOrdered(
        db ->
            all(db)
                .select(
                    s -> {
                      var words = new StringTokenizer(s.digits + " x");
                      String first = words.nextToken();
                      return words.nextToken() + first;
                    }));
    checkOrdered(
        db ->
            all(db)
                .select(
                    s -> {
                      var text = new StringBuilder(s.digits);
                      int length = text.append("!").length();
                      return text.toString() + length;
                    }));
  }

  @Test
  void anExceptionThatIsAskedForIsThrown() {
    onEach(
        (server, db) -> {
          Query<String> notes =
              all(db)
                  .select(
                      s ->
                          Optional.ofNullable(s.note)
                              .orElseThrow(() -> new IllegalStateException("no note " + s.id)));
          assertThatThrownBy(notes::toList).hasMessage("no note 2");
          assertThatThrownBy(() -> notes.count(note -> note.isEmpty()))
              .hasMessageStartingWith("no note");
          assertThat(notes.take(1).toList()).containsExactly("n0");
          assertThatThrownBy(
                  () -> all(db).select(s -> Optional.ofNullable(s.note).orElseThrow()).toList())
              .isInstanceOf(NoSuchElementException.class);
          assertThatThrownBy(() -> all(db).select(s -> checked(s.note)).toList())
              .isInstanceOf(NullPointerException.class)
              .hasMessage("note");
        });
    checkOrdered(
        db -> all(db).where(s -> s.note != null && checked(s.note).equals("WA")).select(s -> s.id));
  }

  private static String checked(String note) {
    if (note == null) throw new NullPointerException("note");
    return note;
  }

  @Test
  void wideningChangesTheType() {
    List<Integer> some = List.of(3, 129);
    test(s -> some.contains((int) s.small));
    value(s -> (int) s.small);
    value(s -> s.flag ? s.small : s.i);
    value(s -> boxed(s.small));
    check(
        db ->
            all(db).join(db.table(Specimen.class), s -> (int) s.small, t -> t.id, (s, t) -> s.id));
    value(s -> 1L << s.id);
  }

  private static Object boxed(int n) {
    return n;
  }

  @Test
  void nanAndInfinitiesCompareAsInJava() {
    for (double odd :
        new double[] {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 1}) {
      checkOrdered(
          db ->
              List.of(
                  all(db).count(s -> s.d < odd),
                  all(db).count(s -> !(s.d >= odd)),
                  all(db).count(s -> odd <= s.i),
                  all(db).count(s -> s.d != odd),
                  all(db).count(s -> Double.compare(s.d, odd) < 0),
                  all(db).count(s -> List.of(odd, 0.5).contains(s.d))));
      checkOrdered(db -> all(db).select(s -> Pair.of(s.flag ? s.d : odd, s.id + odd)));
    }
    double none = Double.POSITIVE_INFINITY;
    value(s -> Math.min(none, s.d));
  }

  @Test
  void aCapturedOffsetDateTimeComputesInItsOwnOffset() {
    for (String offset : List.of("+02:00", "Z", "-09:30")) {
      var start = OffsetDateTime.parse("2024-03-01T00:30" + offset);
      value(s -> start.plusMonths(s.j).toInstant());
      value(s -> start.plusHours(s.j).getDayOfMonth());
      value(s -> ChronoUnit.MONTHS.between(start.plusMonths(s.j), start));
      test(s -> start.plusMonths(s.j).isAfter(start));
      checkOrdered(db -> all(db).select(s -> start.plusMonths(s.j)));
    }
  }

  static Selector<Specimen, Integer> identity() {
    return s -> s.id;
  }

  @Test
  void aMethodIsNotKnownByItsNameAlone() {
    check(
        db -> {
          Query<Specimen> others = db.table(Specimen.class);
          return all(db).where(s -> others.select(identity()).contains(s.i)).select(s -> s.id);
        });
  }

  @Test
  void aFirstPageDoesNotOverlapTheSecond() {
    onEach(
        (server, db) -> {
          Query<Integer> sorted = db.table(Specimen.class).orderBy(s -> s.flag).select(s -> s.id);
          var seen = new HashSet<>(sorted.take(7).toList());
          seen.addAll(sorted.skip(7).toList());
          assertThat(seen).hasSize(120);
        });
  }

  record Positive(int value) {
    Positive {
      if (value <= 0) throw new IllegalArgumentException("not positive");
    }
  }

  @Test
  void aResultRunsTheChecksThatItAsksFor() {
    checkOrdered(db -> all(db).select(s -> new Positive(s.id).value()));
    onEach(
        (server, db) -> {
          assertThatThrownBy(() -> all(db).select(s -> new Positive(s.id - 5).value()).toList())
              .hasMessage("not positive");
          assertThatThrownBy(
                  () -> all(db).select(s -> Objects.requireNonNull(s.note, "note")).toList())
              .hasMessage("note");
          assertThatThrownBy(
                  () ->
                      all(db)
                          .select(
                              s -> {
                                Objects.requireNonNull(s.note, () -> "note of " + s.id);
                                return s.id;
                              })
                          .toList())
              .hasMessage("note of 2");
        });
  }
}
