package dev.linnet.test.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.linnet.Database;
import dev.linnet.Dialect;
import dev.linnet.Table;
import dev.linnet.TranslationException;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;
import dev.linnet.sample.Shop;
import dev.linnet.test.support.Server;
import dev.linnet.test.support.WriteSuite;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What the drivers' documentation says of their limits, keys and options. */
class DriverTest extends WriteSuite {
  @Entity(table = "note")
  static class Note {
    @Column(primaryKey = true, generated = true)
    int id;

    @Column String text;
    @Column boolean done;
    @Column LocalDateTime at;
    @Column Instant sent;
    @Column byte[] data;
    @Column BigDecimal amount;
    @Column Double weight;

    List<Object> values() {
      return List.of(
          id,
          text,
          done,
          at,
          sent,
          HexFormat.of().formatHex(data),
          amount.stripTrailingZeros(),
          weight);
    }
  }

  private static Note note(int n) {
    var note = new Note();
    note.text = "it's \\ 😀 " + n;
    note.done = n % 2 == 0;
    note.at = LocalDateTime.of(2024, 3, 10, 2, 30, 0, 1000 * n);
    note.sent = note.at.toInstant(ZoneOffset.UTC);
    note.data = new byte[] {0, '\\', '\'', (byte) -n};
    note.amount = BigDecimal.valueOf(n, 2);
    note.weight = n / 7.0;
    return note;
  }

  @Tag("long")
  @Test
  void optionsChangeNeitherKeysNorValues() {
    database.schema(Note.class).createTables();
    String options =
        by(
            "IGNORECASE=FALSE TIME~ZONE=Asia/Tokyo",
            "jdbc.get_generated_keys=false date_class=TEXT date_precision=SECONDS",
            "reWriteBatchedInserts=true prepareThreshold=-1 prepareThreshold=0 preferQueryMode=simple stringtype=unspecified defaultRowFetchSize=7",
            "useServerPrepStmts=true useBulkStmts=true rewriteBatchedStatements=true tinyInt1isBit=false connectionTimeZone=Asia/Tokyo",
            "sendStringParametersAsUnicode=false sendTimeAsDatetime=false useBulkCopyForBatchInsert=true");
    for (String option : options.split(" ", -1)) {
      Database tuned = closing(Database.of(scratch.url(option.replace('~', ' '))));
      Shop db = open(tuned);
      db.table(Note.class).executeDelete();
      // More than one statement of many rows takes.
      List<Note> notes = IntStream.range(0, 120).mapToObj(DriverTest::note).toList();
      db.table(Note.class).insertAllOnSubmit(notes);
      db.submitChanges();
      notes.forEach(note -> note.done = !note.done);
      db.submitChanges();

      for (Database reading : List.of(database, tuned)) {
        List<Instant> some = List.of(notes.get(3).sent, notes.get(4).sent);
        Table<Note> table = open(reading).table(Note.class);
        assertThat(table.toList().stream().map(Note::values))
            .as(option)
            .containsExactlyInAnyOrderElementsOf(notes.stream().map(Note::values).toList());
        assertThat(table.count(n -> some.contains(n.sent) && n.done)).as(option).isOne();
      }
    }
  }

  @Test
  void tooManyParametersAreRefusedBeforeTheDriverSeesThem() throws Exception {
    database.schema(Note.class).createTables();
    int count = server == Server.POSTGRES ? 65_536 : 2_099;
    String sql =
        "SELECT COUNT(*) FROM [note] WHERE [id] IN ("
            + IntStream.range(0, count)
                .mapToObj(i -> "{" + i + "}")
                .collect(Collectors.joining(", "))
            + ")";
    Callable<List<Long>> query =
        () ->
            open()
                .executeQuery(
                    Long.class, scratch.quoted(sql), IntStream.range(0, count).boxed().toArray());
    if (server == Server.POSTGRES || server.dialect == Dialect.SQL_SERVER)
      assertThatThrownBy(query::call)
          .isInstanceOf(TranslationException.class)
          .hasMessageContaining(count + " parameters");
    else assertThat(query.call()).containsExactly(0L);
  }
}
