package dev.linnet.test.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.linnet.Database;
import dev.linnet.DatabaseException;
import dev.linnet.Dialect;
import dev.linnet.sample.Shop;
import dev.linnet.sample.ShopData;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

class DatabaseTest {
  @Test
  void anInMemoryDatabaseLivesUntilItIsClosed() {
    for (String url : List.of("jdbc:h2:mem:", "jdbc:h2:mem:named", "jdbc:sqlite::memory:")) {
      for (int round = 0; round < 2; round++) {
        try (Database database = Database.of(url)) {
          ShopData.create(database);
          try (var one = new Shop(database);
              var two = new Shop(database)) {
            assertThat(one.orders().count()).isEqualTo(two.orders().count()).isEqualTo(70);
          }
        }
      }
    }
  }

  @Test
  void aPasswordReachesNoMessage() {
    for (String url :
        List.of(
            "jdbc:nothing://127.0.0.1/x?user=a&password=s3cret",
            "jdbc:nothing://a:s3cret@127.0.0.1/x")) {
      try (Database database = Database.of(url);
          var db = new Shop(database)) {
        var trace = new StringWriter();
        catchThrowableOfType(DatabaseException.class, () -> db.orders().count())
            .printStackTrace(new PrintWriter(trace));
        assertThat(trace.toString()).contains("driver on the class path").doesNotContain("s3cret");
      }
    }
  }

  @Test
  void parameterValuesAreLoggedOnlyOnRequest() {
    String secret = "line\nbreak's";
    for (boolean show : List.of(false, true)) {
      try (var db = new Shop(Database.builder(Dialect.H2).logParameters(show).build())) {
        assertThat(db.queryText(db.customers().where(c -> c.isIn(secret))))
            .endsWith(show ? "? -- 'line\\nbreak''s'" : "= ?");
      }
    }
  }
}
