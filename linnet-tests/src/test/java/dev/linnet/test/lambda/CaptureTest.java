package dev.linnet.test.lambda;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.linnet.Condition;
import dev.linnet.Database;
import dev.linnet.Dialect;
import dev.linnet.Pair;
import dev.linnet.Query;
import dev.linnet.sample.Shop;
import dev.linnet.test.support.Server;
import dev.linnet.test.support.Specimen;
import dev.linnet.test.support.SpecimenSuite;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What depends on no row is computed in Java, at each execution. */
class CaptureTest extends SpecimenSuite {
  interface Rule {
    boolean allows(Specimen s);
  }

  record Above(int least) implements Rule {
    @Override
    public boolean allows(Specimen s) {
      return s.i > least;
    }
  }

  record Both(Rule left, Rule right) implements Rule {
    @Override
    public boolean allows(Specimen s) {
      return left.allows(s) && right.allows(s);
    }
  }

  static class Filter {
    int least;
    int calls;

    int getLeast() {
      calls++;
      return least;
    }
  }

  private int limit;

  @Test
  void fieldsAndGettersAreReadAtEachExecution() {
    onEach(
        (server, db) -> {
          var filter = new Filter();
          Query<Specimen> query = all(db).where(s -> s.id <= limit && s.id > filter.getLeast());
          for (int round = 1; round <= 3; round++) {
            limit = 10 * round;
            filter.least = round;
            assertThat(query.count()).isEqualTo(9L * round);
            assertThat(filter.calls).isEqualTo(round);
          }
        });
  }

  @Test
  void aValueIsComputedOnceEvenWhenThePlanIsNew() {
    onEach(
        (server, db) -> {
          var filter = new Filter();
          for (String note : Arrays.asList("WA", null)) {
            assertThat(
                    all(db)
                        .count(
                            s -> {
                              int least = filter.getLeast();
                              return s.id > least
                                  && s.id < least + 5
                                  && Objects.equals(s.note, note);
                            }))
                .isOne();
          }
          assertThat(filter.calls).isEqualTo(2);
        });
  }

  @Test
  void shortCircuitsAsJavaDoes() {
    for (LocalDateTime since : Arrays.asList(null, LocalDateTime.of(2024, 1, 1, 0, 0)))
      test(s -> since == null || s.at.isAfter(since.plusDays(1)));
    for (List<Integer> list : List.of(List.<Integer>of(), List.of(7)))
      test(s -> !list.isEmpty() && s.i == list.get(0));
    onEach(
        (server, db) -> {
          LocalDateTime since = null;
          assertThat(
                  db.queryText(
                      db.table(Specimen.class).where(s -> since == null || s.at.isAfter(since))))
              .doesNotContain("WHERE");
        });
  }

  @Test
  void oneCallSiteWithDifferentKindsOfValue() {
    for (String note : Arrays.asList(null, "WA", null, "n0"))
      test(s -> Objects.equals(s.note, note));
    for (List<Integer> ids : List.of(List.of(1, 2, 3), List.of(4, 5)))
      test(s -> ids.contains(s.id));
    for (Condition<Specimen> inner : List.<Condition<Specimen>>of(s -> s.flag, s -> s.i > 3))
      test(s -> inner.test(s) && s.j > 0);
    for (Rule rule :
        List.of(
            new Above(3),
            new Both(new Above(0), new Both(new Above(5), new Above(1))),
            new Above(20))) test(s -> rule.allows(s));
    for (Object value : List.of(7, 7L, "7")) test(s -> value.equals(s.i) || s.flag);
  }

  @Test
  void aProjectedParameterCanBeUsedFurther() {
    for (Object value :
        List.of(
            3,
            2.5,
            "x",
            new BigDecimal("1.50"),
            LocalDate.of(2024, 2, 1),
            true,
            UUID.nameUUIDFromBytes(new byte[1]))) {
      check(
          db ->
              all(db)
                  .select(s -> Pair.of(s.id, s.flag ? value : null))
                  .take(9)
                  .where(p -> value.equals(p.second())));
    }
  }

  @Test
  void containsTakesAnyNumberOfValuesInFewTexts() {
    onEach(
        (server, db) -> {
          var log = new StringBuilder();
          db.setLog(log);
          // The stand-in reads the values through an array of H2's.
          for (int size : List.of(3, 30, 3_000, server == Server.STAND_IN ? 300 : 100_000)) {
            List<Integer> ids = IntStream.range(0, size).mapToObj(n -> (size - n) * 2).toList();
            assertThat(all(db).count(s -> ids.contains(s.id))).isEqualTo(Math.min(size, 60));
            assertThat(all(db).count(s -> !ids.contains(s.id))).isEqualTo(120 - Math.min(size, 60));
          }
          assertThat(log.toString().lines().distinct()).hasSizeLessThanOrEqualTo(4);
        });
  }

  @Test
  void aFullPlanCacheStaysRight() {
    try (var db =
        new Shop(
            Database.builder(Specimen.dataset().scratches.get(Server.H2).source)
                .planCacheSize(2)
                .build())) {
      for (int round = 0; round < 12; round++) {
        boolean odd = round % 2 == 1;
        boolean third = round % 3 == 0;
        Condition<Specimen> condition = s -> (odd || s.flag) && (third || s.i > 0);
        assertThat(all(db).count(condition))
            .isEqualTo(all(Specimen.dataset().memory).count(condition));
      }
    }
  }

  @Test
  void usersGiveTheirOwnMethodsSql() throws Exception {
    Method twice = CaptureTest.class.getDeclaredMethod("doubled", int.class);
    Specimen.dataset()
        .scratches
        .values()
        .forEach(
            scratch -> {
              try (var db =
                  new Shop(Database.builder(scratch.source).function(twice, "{0} + {0}").build())) {
                assertThat(
                        all(db).where(s -> doubled(s.id + 1) * 3 == 30).select(s -> s.id).toList())
                    .containsExactly(4);
              }
            });
    refused(db -> all(db).where(s -> doubled(s.id) == 4), "a loop");
    assertThatThrownBy(() -> Database.builder(Dialect.H2).function(twice, "{1}"))
        .hasMessageContaining("1 operands");
  }

  static int doubled(int n) {
    int result = 0;
    for (int i = 0; i < 2; i++) result += n;
    return result;
  }
}
