package dev.linnet.test.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.linnet.Database;
import dev.linnet.Isolation;
import dev.linnet.RefreshMode;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;
import dev.linnet.sample.Shop;
import dev.linnet.test.support.WriteSuite;
import dev.linnet.test.support.Xml;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AccessorTest extends WriteSuite {
  @Entity(table = "account")
  static class Account {
    @Column(primaryKey = true)
    int id;

    private String email;
    private String note;
    final List<String> calls = new ArrayList<>();

    @Column
    String getEmail() {
      return email;
    }

    Account setEmail(String value) {
      calls.add("email " + value);
      email = value.toLowerCase(Locale.ROOT);
      return this;
    }

    @Column(storage = "note")
    String getNote() {
      return note;
    }

    void setNote(String value) {
      calls.add("note " + value);
      note = value;
    }
  }

  @Entity(table = "ticket")
  static class Ticket {
    private Integer id;

    @Column(primaryKey = true, generated = true)
    Integer getId() {
      return id;
    }

    void setId(Integer value) {
      id = Objects.requireNonNull(value);
    }
  }

  private static final String MAP =
      """
      <Database><Table Name="account"><Type Name="Account">
        <Column Member="id" IsPrimaryKey="true"/><Column Member="Email"/><Column Member="Note" Storage="note"/>
      </Type></Table></Database>""";

  @BeforeEach
  void create() {
    scratch.table("[account] ([id] int PRIMARY KEY, [email] varchar(20), [note] varchar(20))");
    scratch.execute("INSERT INTO [account] VALUES (1, 'Ann@x', 'n')");
  }

  @Test
  void onlyStorageBypassesTheSetter() {
    for (Database mapped : List.of(database, build(b -> b.mapping(Xml.of(MAP))))) {
      Account account =
          open(mapped).table(Account.class).single(a -> a.getEmail().startsWith("Ann"));
      assertThat(account.calls).containsExactly("email Ann@x");
      assertThat(account.getEmail() + account.getNote()).isEqualTo("ann@xn");
    }
  }

  @Test
  void whatASetterMakesOfAValueIsNoConflict() {
    Shop db = open();
    Account account = db.table(Account.class).single();
    account.setNote("changed");
    db.submitChanges();
    assertThat(rows("SELECT * FROM [account]")).containsExactly("1,Ann@x,changed");
    scratch.execute("UPDATE [account] SET [email] = 'Bob@x'");
    db.refresh(RefreshMode.OVERWRITE_CURRENT_VALUES, account);
    assertThat(account.getEmail()).isEqualTo("bob@x");
    assertThat(db.changeSet().isEmpty()).as("nor a change").isTrue();
  }

  @Test
  void aRollbackTakesBackAKeyThatItsSetterWouldNot() {
    scratch.table("[ticket] ([id] identity)");
    Shop db = open();
    var ticket = new Ticket();
    db.table(Ticket.class).insertOnSubmit(ticket);
    assertThatThrownBy(
            () ->
                db.inTransaction(
                    Isolation.READ_COMMITTED,
                    () -> {
                      db.submitChanges();
                      throw new ArithmeticException();
                    }))
        .isInstanceOf(ArithmeticException.class)
        .hasNoSuppressedExceptions();
    assertThat(ticket.getId()).isNull();
    db.submitChanges();
    assertThat(rows("SELECT [id] FROM [ticket]")).containsExactly("" + ticket.getId());
  }
}
