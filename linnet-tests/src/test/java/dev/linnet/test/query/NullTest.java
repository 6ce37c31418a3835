package dev.linnet.test.query;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.linnet.LinnetException;
import dev.linnet.Pair;
import dev.linnet.Query;
import dev.linnet.Selector;
import dev.linnet.test.support.Specimen;
import dev.linnet.test.support.SpecimenSuite;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The rules for null. Where Java would throw, the second lambda spells the rule out. */
class NullTest extends SpecimenSuite {
  record Count(int value) {}

  @Test
  void nullDoesNotThrow() {
    valueIs(s -> s.note.length(), s -> s.note == null ? null : s.note.length());
    valueIs(s -> s.maybe * 2 + 1, s -> s.maybe == null ? null : s.maybe * 2 + 1);
    valueIs(s -> s.note.concat("x"), s -> s.note == null ? null : s.note + "x");
    valueIs(s -> s.note.hashCode(), s -> s.note == null ? null : s.note.hashCode());
    valueIs(s -> Math.max(s.maybe, 3), s -> s.maybe == null ? null : Math.max(s.maybe, 3));
    valueIs(s -> Math.min(3, s.maybe), s -> s.maybe == null ? null : Math.min(s.maybe, 3));
    valueIs(
        s ->
            switch (s.note) {
              case "WA" -> 1;
              default -> 2;
            },
        s -> s.note == null ? null : s.note.equals("WA") ? (Integer) 1 : (Integer) 2);
    value(s -> "a" + s.note);
  }

  @Test
  void nullInAPrimitiveNamesTheColumn() {
    onEach(
        (server, db) -> {
          assertThatThrownBy(() -> all(db).select(s -> new Count(s.maybe)).toList())
              .isInstanceOf(LinnetException.class)
              .hasMessageContainingAll("column maybe", "Integer");
          assertThatThrownBy(() -> all(db).select(s -> List.of(new Count(s.maybe + 1))).toList())
              .hasMessageContaining("maybe");
        });
  }

  @Test
  void equalityTreatsNullAsAValue() {
    String nothing = null;
    Integer none = null;
    test(s -> !s.note.equals("WA"), s -> !"WA".equals(s.note));
    test(s -> s.note.equals(nothing), s -> s.note == null);
    test(s -> Objects.equals(s.maybe, none));
    test(s -> s.maybe != 3, s -> !Objects.equals(s.maybe, 3));
    test(s -> s.maybe == s.i || s.maybe == null, s -> s.maybe == null || s.maybe == s.i);
    test(s -> Objects.equals(s.note, s.maybe == null ? null : "WA"));
    test(s -> Objects.equals(s.perhaps, s.flag));
    test(s -> Objects.isNull(s.note) && Objects.nonNull(s.maybe));
  }

  @Test
  void otherTestsOnNullAreFalse() {
    test(s -> s.note.startsWith("W"), s -> s.note != null && s.note.startsWith("W"));
    test(s -> !s.note.isEmpty(), s -> true);
    test(s -> s.perhaps, s -> Boolean.TRUE.equals(s.perhaps));
    test(s -> s.maybe > 5, s -> s.maybe != null && s.maybe > 5);
    test(s -> !(s.maybe > 5), s -> s.maybe != null && s.maybe <= 5);
    test(s -> !(s.measure > 5), s -> s.measure != null && s.measure <= 5);
    test(s -> s.maybe > 5 || s.flag, s -> big(s) || s.flag);
    test(s -> (s.maybe > 5 && s.i > 0) || s.flag, s -> (big(s) && s.i > 0) || s.flag);
    test(s -> s.maybe > 5 || (s.flag ? s.i : s.j) > 2, s -> big(s) || (s.flag ? s.i : s.j) > 2);
    valueIs(s -> s.maybe > 5 ? "big" : "not", s -> big(s) ? "big" : "not");
    valueIs(
        s -> {
          if (s.flag) {
            if (s.maybe > 5) return 1;
            else if (s.maybe < 2) return 2;
          }
          return 3;
        },
        s -> s.flag && big(s) ? 1 : s.flag && s.maybe != null && s.maybe < 2 ? 2 : 3);
  }

  @Test
  void aCapturedNull() {
    Integer none = null;
    Specimen nobody = null;
    test(s -> s.i > none || s.flag, s -> s.flag);
    test(s -> s.text.contains(nobody.text) || s.flag, s -> s.flag);
    valueIs(s -> s.text + nobody.text, s -> s.text + null);
  }

  @Test
  void nullsSortFirstAndAggregatesSkipThem() {
    checkOrdered(
        db -> all(db).orderBy(s -> s.maybe).thenByDescending(s -> s.note).select(s -> s.id));
    check(
        db -> all(db).sumLong(s -> s.maybe),
        db -> all(db).where(s -> s.maybe != null).sumLong(s -> s.maybe));
    check(
        db -> all(db).average(s -> s.measure),
        db -> all(db).where(s -> s.measure != null).average(s -> s.measure));
    check(db -> Pair.of(all(db).min(s -> s.note), all(db).min(s -> s.perhaps)));
  }

  @Test
  void defaults() {
    value(
        s -> Objects.requireNonNullElse(s.maybe, -1) + Objects.requireNonNullElse(s.note, s.text));
    value(s -> Optional.ofNullable(s.note).map(String::length).filter(n -> n > 1).orElse(0));
    test(
        s ->
            Optional.ofNullable(s.maybe).isPresent()
                && Optional.ofNullable(s.note).map(n -> n.startsWith("n")).orElse(false));
    for (Optional<String> wanted : List.of(Optional.of("WA"), Optional.<String>empty()))
      test(s -> wanted.map(w -> w.equals(s.note)).orElse(s.flag));
    check(db -> all(db).select(s -> Optional.ofNullable(s.maybe)));
  }

  @Test
  void membershipWithNull() {
    for (List<Integer> list :
        List.of(
            List.<Integer>of(),
            Arrays.asList((Integer) null),
            Arrays.asList(1, null),
            List.of(1, 2, 3),
            List.of(4, 5))) {
      var copy = new ArrayList<>(list);
      test(s -> copy.contains(s.maybe));
    }
  }

  @Test
  void membershipOfEveryType() {
    List<Specimen> some = all(Specimen.dataset().memory).skip(11).take(4).toList();
    List<Selector<Specimen, Object>> members =
        List.of(
            s -> s.text,
            s -> s.letter,
            s -> s.big,
            s -> s.small,
            s -> s.d,
            s -> s.f,
            s -> s.money,
            s -> s.perhaps,
            s -> s.size,
            s -> s.day,
            s -> s.time,
            s -> s.at,
            s -> s.instant,
            s -> s.span,
            s -> s.uuid);
    for (Selector<Specimen, Object> member : members) {
      List<Object> values = some.stream().map(member).collect(Collectors.toList());
      test(s -> values.contains(member.apply(s)));
      check(db -> all(db).join(Query.of(values), member, v -> v, (s, v) -> Pair.of(s.id, v)));
      checkOrdered(
          db ->
              all(db)
                  .take(5)
                  .select(
                      s ->
                          all(db)
                              .where(t -> Objects.equals(member.apply(t), member.apply(s)))
                              .select(t -> t.id)
                              .toList()));
    }
  }

  private static boolean big(Specimen s) {
    return s.maybe != null && s.maybe > 5;
  }
}
