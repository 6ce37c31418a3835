package dev.linnet.test.mapping;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linnet.Database;
import dev.linnet.EntityRef;
import dev.linnet.mapping.Association;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.DeleteRule;
import dev.linnet.mapping.Entity;
import dev.linnet.sample.Shop;
import dev.linnet.test.support.Server;
import dev.linnet.test.support.WriteSuite;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;

class DeleteRuleTest extends WriteSuite {
  @Entity(table = "shelf")
  static class Shelf {
    @Column(primaryKey = true)
    int id;
  }

  @Entity(table = "book")
  static class Book {
    @Column(primaryKey = true)
    int id;

    @Column int shelfId;

    @Association(thisKey = "shelfId", foreignKey = true, deleteRule = DeleteRule.CASCADE)
    final EntityRef<Shelf> shelf = new EntityRef<>();
  }

  @Test
  void aRuleThatDoesNothingIsWarnedOfOnce() {
    var warnings = new ByteArrayOutputStream();
    var handler =
        new java.util.logging.StreamHandler(warnings, new java.util.logging.SimpleFormatter());
    Logger logger = Logger.getLogger("dev.linnet");
    logger.addHandler(handler);
    try {
      Database lax = closing(Database.of(scratch.url.replace("foreign_keys=true&", "")));
      lax.schema(Book.class).createTables();
      scratch.execute("INSERT INTO [shelf] VALUES (1)");
      scratch.execute("INSERT INTO [book] VALUES (1, 1)");
      assertThat(open().table(Book.class).count()).isOne();
      Shop db = open(lax);
      db.table(Shelf.class).deleteOnSubmit(db.table(Book.class).single().shelf.get());
      db.submitChanges();
    } finally {
      logger.removeHandler(handler);
      handler.flush();
    }
    int idle = server == Server.SQLITE ? 1 : 0;
    assertThat(rows("SELECT * FROM [book]")).hasSize(idle);
    assertThat(
            warnings
                .toString(StandardCharsets.UTF_8)
                .lines()
                .filter(line -> line.contains("foreign_keys=true")))
        .hasSize(idle);
  }
}
