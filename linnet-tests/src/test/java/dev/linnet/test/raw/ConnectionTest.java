package dev.linnet.test.raw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.linnet.Database;
import dev.linnet.DatabaseException;
import dev.linnet.Isolation;
import dev.linnet.sample.Shop;
import dev.linnet.test.support.Server;
import dev.linnet.test.support.WriteSuite;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ConnectionTest extends WriteSuite {
  @BeforeEach
  void load() {
    loadShop();
  }

  private int rename(Connection connection, String name) throws SQLException {
    try (connection;
        PreparedStatement sql =
            connection.prepareStatement(
                scratch.quoted("UPDATE [Shippers] SET [CompanyName] = ?"))) {
      sql.setString(1, name);
      return sql.executeUpdate();
    }
  }

  private List<String> names() {
    return rows("SELECT DISTINCT [CompanyName] FROM [Shippers]");
  }

  @Test
  void aCallbackSharesTheTransaction() {
    Shop db = open();
    int changed = db.withConnection(c -> rename(c, "kept"));
    assertThat(changed).isEqualTo(4);
    assertThatThrownBy(
            () ->
                db.inTransaction(
                    Isolation.READ_COMMITTED,
                    () -> {
                      db.withConnection(c -> rename(c, "undone"));
                      assertThatThrownBy(
                              () -> db.withConnection(c -> rename(c, "half") + rename(c, null)))
                          .isInstanceOf(DatabaseException.class);
                      assertThat(db.shippers().count(s -> s.companyName.equals("undone")))
                          .isEqualTo(4);
                      db.withConnection(
                          c -> {
                            c.commit();
                            return null;
                          });
                    }))
        .hasMessageContaining("did not start");
    assertThat(names()).containsExactly("kept");
  }

  @Test
  void theConnectionComesBackAsItWas() {
    Shop db = open(closing(Database.of(scratch.url)));
    Connection kept = db.withConnection(c -> c);
    assertThatThrownBy(kept::createStatement).hasMessageContaining("lent for one callback");
    assertThatThrownBy(
            () ->
                db.withConnection(
                    c -> {
                      c.setAutoCommit(false);
                      return rename(c, "open");
                    }))
        .hasMessageContaining("left auto-commit off");
    assertThat(db.withConnection(Connection::getAutoCommit)).isTrue();
    assertThat(names()).hasSize(4);
  }

  @Test
  void theLogShowsAStatementThatFails() {
    Shop db = open();
    assertThatThrownBy(() -> db.executeCommand("DELETE FROM missing"))
        .isInstanceOf(DatabaseException.class);
    assertThat(sent()).containsExactly("DELETE FROM missing");
  }

  @Test
  void aCallbackCannotEndTheTransactionByTheBackDoor() {
    Shop db = open();
    Throwable thrown =
        catchThrowable(
            () ->
                db.inTransaction(
                    Isolation.READ_COMMITTED,
                    () ->
                        db.withConnection(
                            c -> {
                              rename(c, "undone");
                              try (Statement sql = c.createStatement()) {
                                if (server == Server.SQLITE)
                                  assertThatThrownBy(
                                          () ->
                                              sql.execute(
                                                  "UPDATE OR ROLLBACK Shippers SET CompanyName = NULL"))
                                      .isInstanceOf(SQLException.class);
                                sql.execute("CREATE TABLE other (id int)");
                              }
                              throw new ArithmeticException("undo");
                            })));
    assertThat(thrown)
        .hasMessageContaining(
            by("would commit", "rolled the transaction back", "undo", "would commit", "undo"));
    assertThat(names()).hasSize(4);
  }
}
