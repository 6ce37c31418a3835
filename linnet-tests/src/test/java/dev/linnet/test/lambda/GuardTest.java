package dev.linnet.test.lambda;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.linnet.Pair;
import dev.linnet.Query;
import dev.linnet.test.support.Server;
import dev.linnet.test.support.Specimen;
import dev.linnet.test.support.SpecimenSuite;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/**
 * What {@code &&}, {@code ||}, {@code ?:} or an earlier where rules out raises no error, in Java or
 * in the database.
 */
class GuardTest extends SpecimenSuite {
  @Test
  void inTheDatabase() {
    test(s -> s.part.equals("50%") && Integer.parseInt(s.part.substring(0, 2)) > s.i);
    test(
        s -> !s.text.isBlank() && s.big < 100 && s.big > -100 && s.big * s.big * s.big * s.big > 5);
    test(s -> Math.abs(s.i) > 1000 || s.i * s.i * s.i > 5);
    test(s -> String.valueOf(s.big).length() < 9 && Math.toIntExact(s.big) > 0);
    check(
        db ->
            all(db)
                .where(s -> s.digits.length() > 0 && s.j > 0 && s.j < 13)
                .where(s -> LocalDate.of(2024, s.j, 1).isAfter(s.day))
                .select(s -> s.id));
    checkOrdered(db -> all(db).select(s -> s.i > -1000 ? Pair.of(s.id, s.i * s.i * s.i) : null));
    int zero = 0;
    check(
        db ->
            all(db)
                .where(s -> s.id < 5 || (s.text.length() > 99 && s.i / zero > 1))
                .select(s -> s.id));
  }

  @Test
  void textThatIsNoNumberParsesAsNull() {
    onEach(
        (server, db) -> {
          if (server == Server.STAND_IN) return;
          for (String text : List.of("", "n/a", "12 kg", "1 2", "--1", "1e", "0x10", ".", "1\n2")) {
            Query<Specimen> one = all(db).take(1);
            assertThat(
                    one.select(
                            s ->
                                Arrays.<Object>asList(
                                    Integer.valueOf(s.text + text),
                                    Double.valueOf(s.text + text),
                                    new BigDecimal(s.text + text)))
                        .single())
                .as(text)
                .containsOnlyNulls();
          }
          Map.of(
                  "+7",
                  7,
                  "-007",
                  -7,
                  "2147483647",
                  Integer.MAX_VALUE,
                  "2147483648",
                  0,
                  "1.5",
                  0,
                  "7\n",
                  0,
                  " 7",
                  0)
              .forEach(
                  (text, number) ->
                      assertThat(
                              all(db)
                                  .take(1)
                                  .select(
                                      s ->
                                          Objects.requireNonNullElse(
                                              Integer.valueOf(s.text + text), 0))
                                  .single())
                          .as(text)
                          .isEqualTo(number));
          String padded = " -1.5e2 ";
          assertThat(all(db).take(1).select(s -> Double.parseDouble(s.text + padded)).single())
              .isEqualTo(-150);
        });
  }

  enum Stage {
    NEW,
    DONE;

    Stage next() {
      return values()[ordinal() + 1];
    }
  }

  @Test
  void inJava() {
    List<Integer> none = List.of();
    test(s -> s.id < 9 || (s.id > 999 && s.i == none.get(0)));
    value(s -> s.id > 999 ? none.get(0) : s.i);
    check(db -> all(db).where(s -> s.id > 999).count(s -> s.i == none.get(0)));
    test(
        s -> {
          Stage stage = s.flag ? Stage.NEW : Stage.DONE;
          return stage != Stage.DONE && stage.next() == Stage.DONE;
        });
  }

  @Test
  void whatIsNotRuledOutIsThrownEachTime() {
    onEach(
        (server, db) -> {
          for (List<Integer> ids :
              List.of(List.of(7), List.<Integer>of(), List.of(12), List.<Integer>of())) {
            Query<Specimen> others = db.table(Specimen.class);
            List<Supplier<Object>> queries =
                List.of(
                    () -> all(db).count(s -> s.id > 100 && s.i == ids.get(0)),
                    () -> all(db).count(s -> s.i == ids.get(0)),
                    () -> all(db).select(s -> s.id > 100 ? ids.get(0) + s.i : 0).toList(),
                    () ->
                        all(db)
                            .take(5)
                            .count(s -> others.any(t -> t.id > s.id && t.i == ids.get(0))));
            for (Supplier<Object> query : queries) {
              if (ids.isEmpty())
                assertThatThrownBy(query::get).isInstanceOf(IndexOutOfBoundsException.class);
              else assertThat(query.get()).isNotEqualTo(0L);
            }
          }
        });
  }

  @Test
  void aCollectionWithItsOwnIdeaOfEqualityIsRefused() {
    var sorted = new TreeMap<String, Integer>(String.CASE_INSENSITIVE_ORDER);
    sorted.put("wa", 1);
    Set<String> byIdentity = Collections.newSetFromMap(new IdentityHashMap<>());
    byIdentity.add("WA");
    var lenient =
        new ArrayList<>(List.of("wa")) {
          @Override
          public boolean contains(Object item) {
            return super.contains(String.valueOf(item).toLowerCase(Locale.ROOT));
          }
        };
    for (Collection<String> notes :
        List.of(Collections.unmodifiableSet(sorted.keySet()), byIdentity, lenient))
      onEach(
          (server, db) ->
              assertRefused(
                  db, unused -> all(db).where(s -> notes.contains(s.note)), "a rule of its own"));
    Map<String, Integer> ranks = Collections.unmodifiableMap(sorted);
    onEach(
        (server, db) ->
            assertRefused(
                db, unused -> all(db).where(s -> ranks.containsKey(s.note)), "a rule of its own"));
    Set<String> plain = Collections.unmodifiableSet(new TreeSet<>(List.of("WA", "n1")));
    test(s -> s.note != null && plain.contains(s.note));
  }

  @Test
  void aNestedCollectionIsFetchedOnlyWhereItIsWanted() {
    checkOrdered(
        db ->
            all(db)
                .select(
                    s ->
                        s.j == 0
                            ? List.of()
                            : db.table(Specimen.class)
                                .where(t -> t.id < 4)
                                .select(t -> t.id * 100 / s.j)
                                .toList()));
    checkOrdered(
        db ->
            all(db)
                .select(
                    s ->
                        s.note == null
                            ? List.of()
                            : db.table(Specimen.class)
                                .where(t -> t.id == s.id)
                                .select(t -> Optional.ofNullable(t.note).orElseThrow())
                                .toList()));
  }

  @Test
  void aGroupThatIsRuledOutFailsInNoAggregate() {
    check(
        db ->
            all(db)
                .groupBy(s -> s.j)
                .where(g -> g.key() != 0)
                .select(g -> g.sumLong(s -> 100 / s.j)));
    check(
        db ->
            all(db)
                .groupBy(s -> s.j)
                .select(g -> g.all(s -> s.j != 0) ? g.sumLong(s -> 100 / s.j) : -1));
  }
}
