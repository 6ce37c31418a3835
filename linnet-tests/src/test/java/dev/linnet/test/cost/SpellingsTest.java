package dev.linnet.test.cost;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linnet.Condition;
import dev.linnet.DataContext;
import dev.linnet.Database;
import dev.linnet.Query;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;
import dev.linnet.test.support.Scratch;
import dev.linnet.test.support.Server;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On SQLite an index finds a date in every spelling that loads, in a column of any affinity. */
class SpellingsTest {
  @Entity(table = "event")
  static class Event {
    @Column(primaryKey = true)
    int id;

    @Column LocalDateTime at;

    @Column(name = "at", readOnly = true)
    LocalDate day;
  }

  private final Random random = new Random(Long.getLong("random.seed", 1));

  @ParameterizedTest
  @ValueSource(strings = {"DATETIME", "TEXT", "INTEGER", "REAL", ""})
  void aRangeFindsWhatLoadsInIt(String type) {
    try (var scratch = new Scratch(Server.SQLITE);
        Database database = Database.builder(scratch.source).build();
        var db = new DataContext(database)) {
      scratch.execute("CREATE TABLE event (id INTEGER PRIMARY KEY, at " + type + " NOT NULL)");
      scratch.execute("CREATE INDEX by_at ON event (at)");
      scratch.execute(
          Stream.generate(this::spelling)
              .limit(300)
              .collect(Collectors.joining("), (", "INSERT INTO event (at) VALUES (", ")")));
      Query<Event> events = db.table(Event.class).orderBy(e -> e.id);
      // Small numbers stand for years before 0, which SQLite's text cannot sort.
      db.table(Event.class)
          .deleteAllOnSubmit(events.toList().stream().filter(e -> e.at.getYear() < 0).toList());
      db.submitChanges();
      List<Event> all = events.toList();
      for (Event event : all) {
        LocalDateTime from = event.at;
        LocalDateTime to = from.plusDays(random.nextInt(3) * 4000L);
        LocalDate day = event.day;
        List<Condition<Event>> tests =
            List.of(
                e -> e.at.equals(from),
                e -> !e.at.isBefore(from),
                e -> !e.at.isAfter(to),
                e -> !e.at.isBefore(from) && !e.at.isAfter(to),
                e -> e.day.equals(day));
        for (Condition<Event> test : tests)
          assertThat(events.where(test).select(e -> e.id).toList())
              .as("%s, test %d", from, tests.indexOf(test))
              .contains(event.id)
              .isEqualTo(Query.of(all).where(test).select(e -> e.id).toList());
      }
    }
  }

  private String spelling() {
    int[] years = {
      800, 1000, 1900, 1966, 1969, 1970, 1970, 1973, 1976, 2001, 2024, 2024, 2033, 2290, 5140
    };
    LocalDateTime time =
        LocalDate.of(years[random.nextInt(years.length)], 1, 1)
            .atStartOfDay()
            .plusSeconds(random.nextInt(random.nextBoolean() ? 200_000 : 30_000_000) - 100_000);
    long seconds = time.toEpochSecond(ZoneOffset.UTC);
    return switch (random.nextInt(11)) {
      case 0 -> "'" + time.toLocalDate() + "'";
      case 1 -> "'" + time + "'";
      case 2 -> "'" + time.toString().replace('T', ' ') + "'";
      case 3 -> "'" + time.atOffset(ZoneOffset.ofHours(random.nextInt(37) - 18)) + "'";
      case 4 -> "' " + time + "'";
      case 5 -> "'" + time.toLocalTime() + (random.nextBoolean() ? "'" : "+14:00'");
      case 6 -> "" + seconds;
      case 7 -> "'" + seconds + "'";
      case 8 -> "" + (seconds * 1000 + 7);
      case 9 -> seconds + ".25";
      default -> "" + (seconds / 86_400.0 + 2_440_587.5);
    };
  }
}
