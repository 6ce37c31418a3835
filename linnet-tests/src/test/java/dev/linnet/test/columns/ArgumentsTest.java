package dev.linnet.test.columns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.linnet.DataContext;
import dev.linnet.Database;
import dev.linnet.MappingException;
import dev.linnet.mapping.Embedded;
import dev.linnet.mapping.Routine;
import dev.linnet.test.columns.Account.Font;
import dev.linnet.test.columns.Account.Mood;
import dev.linnet.test.columns.Account.Span;
import dev.linnet.test.support.Server;
import dev.linnet.test.support.WriteSuite;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** A routine takes what a column holds. */
class ArgumentsTest extends WriteSuite {
  static class Calls extends DataContext {
    Calls(Database database) {
      super(database);
    }

    @Routine(name = "describe_all")
    String describe(Short number, Mood mood, List<Integer> list, Font font, @Embedded Span span) {
      return call(number, mood, list, font, span);
    }
  }

  public static class Java {
    public static String describe(
        short number, String mood, Integer[] list, String font, int low, int high) {
      return number
          + " "
          + mood.toLowerCase(Locale.ROOT).replace('_', '-')
          + " "
          + list[1]
          + " "
          + font.replaceAll(".*\"name\":\"(\\w+)\".*", "$1")
          + " "
          + (high - low);
    }
  }

  @Test
  void enumsListsJsonAndEmbeddedRecords() {
    var db = closing(new Calls(database));
    var font = new Font("Mono", 9);
    if (server == Server.SQLITE) {
      assertThatThrownBy(() -> db.describe((short) 1, Mood.SAD, List.of(), font, new Span(1, 2)))
          .isInstanceOf(MappingException.class);
      return;
    }
    Sample.prepare(scratch);
    Sample.run(
        scratch,
        by(
            "CREATE ALIAS describe_all FOR '" + ArgumentsTest.class.getName() + "$Java.describe'",
            "",
            "CREATE FUNCTION describe_all(n SMALLINT, m mood, l INT[], f JSONB, low INT, high INT) RETURNS TEXT LANGUAGE sql AS $$SELECT CONCAT_WS(' ', n, m, l[2], f ->> 'name', high - low)$$",
            "CREATE FUNCTION describe_all(n SMALLINT, m ENUM('sad', 'so-so', 'HAPPY'), l JSON, f JSON, low INT, high INT) RETURNS TEXT DETERMINISTIC RETURN CONCAT_WS(' ', n, m, JSON_VALUE(l, '$[1]'), JSON_VALUE(f, '$.name'), high - low)",
            "CREATE FUNCTION describe_all(@n SMALLINT, @m VARCHAR(9), @l NVARCHAR(MAX), @f NVARCHAR(MAX), @low INT, @high INT) RETURNS NVARCHAR(99) AS BEGIN RETURN CONCAT_WS(' ', @n, REPLACE(LOWER(@m), '_', '-'), JSON_VALUE(@l, '$[1]'), JSON_VALUE(@f, '$.name'), @high - @low) END"));
    assertThat(db.describe((short) 1, Mood.SO_SO, List.of(4, 5), font, new Span(1, 3)))
        .isEqualTo("1 so-so 5 Mono 2");
    database.schema(Account.class).createTables();
    db.table(Account.class).insertOnSubmit(Account.of(1));
    db.submitChanges();
    List<Integer> list = List.of(8, 9);
    assertThat(
            db.table(Account.class)
                .count(
                    a ->
                        db.describe((short) a.id, a.mood, list, font, a.span)
                            .equals("1 so-so 9 Mono 5")))
        .isOne();
  }
}
