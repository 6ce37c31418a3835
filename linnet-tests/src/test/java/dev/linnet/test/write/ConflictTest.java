package dev.linnet.test.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.linnet.ChangeConflictException;
import dev.linnet.ConflictMode;
import dev.linnet.Database;
import dev.linnet.ObjectConflict;
import dev.linnet.RefreshMode;
import dev.linnet.sample.Customer;
import dev.linnet.sample.Shop;
import dev.linnet.test.support.WriteSuite;
import dev.linnet.test.write.Model.Account;
import dev.linnet.test.write.Model.LaxAccount;
import dev.linnet.test.write.Model.PlainAccount;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ConflictTest extends WriteSuite {
  private static final String CONTACT =
      "SELECT [CompanyName], [ContactName], [ContactTitle] FROM [Customers] WHERE [CustomerID] = 'C0001'";

  private ChangeConflictException clash(Shop db) {
    scratch.execute(
        "UPDATE [Customers] SET [CompanyName] = 'Alfreds', [ContactName] = 'Maria', [ContactTitle] = 'Sales'");
    Customer ours = db.customers().find("C0001").orElseThrow();
    ours.companyName = "Alfred";
    ours.contactTitle = "Marketing";
    scratch.execute("UPDATE [Customers] SET [ContactName] = 'Mary', [ContactTitle] = 'Service'");
    return catchThrowableOfType(ChangeConflictException.class, db::submitChanges);
  }

  @Test
  void eachRefreshMode() {
    loadShop();
    Map.of(
            RefreshMode.KEEP_CHANGES,
            "Alfred,Mary,Marketing",
            RefreshMode.KEEP_CURRENT_VALUES,
            "Alfred,Maria,Marketing",
            RefreshMode.OVERWRITE_CURRENT_VALUES,
            "Alfreds,Mary,Service")
        .forEach(
            (mode, stored) -> {
              Shop db = open();
              clash(db).resolveAll(mode);
              db.submitChanges();
              assertThat(rows(CONTACT)).containsExactly(stored);
            });
  }

  @Test
  void memberByMember() {
    loadShop();
    Shop db = open();
    ChangeConflictException e = clash(db);
    assertThat(e)
        .hasMessageContaining("Customer [C0001] was changed in [contactName, contactTitle]");
    ObjectConflict conflict = e.conflicts().get(0);
    assertThat(conflict.members())
        .extracting(
            m ->
                List.of(m.name(), m.originalValue(), m.currentValue(), m.databaseValue())
                    .toString())
        .containsExactly(
            "[contactName, Maria, Maria, Mary]", "[contactTitle, Sales, Marketing, Service]");
    conflict.members().get(0).resolve(RefreshMode.KEEP_CURRENT_VALUES);
    assertThat(conflict.isResolved()).isFalse();
    assertThatThrownBy(() -> conflict.members().get(1).resolveWith(5))
        .isInstanceOf(IllegalArgumentException.class);
    conflict.members().get(1).resolveWith("Both");
    assertThat(conflict.isResolved()).isTrue();
    db.submitChanges();
    assertThat(rows(CONTACT)).containsExactly("Alfred,Maria,Both");
  }

  @Test
  void bothConflictModesWriteNothing() {
    Model.accounts(scratch, 5);
    Shop db = open();
    List<PlainAccount> all = db.table(PlainAccount.class).orderBy(a -> a.id).toList();
    all.forEach(a -> a.balance++);
    db.table(PlainAccount.class).deleteOnSubmit(all.get(4));
    scratch.execute("UPDATE [account] SET [owner] = NULL WHERE [id] IN (2, 5)");
    scratch.execute("DELETE FROM [account] WHERE [id] = 3");
    assertThat(catchThrowableOfType(ChangeConflictException.class, db::submitChanges).conflicts())
        .hasSize(1);
    ChangeConflictException e =
        catchThrowableOfType(
            ChangeConflictException.class,
            () -> db.submitChanges(ConflictMode.CONTINUE_ON_CONFLICT));
    assertThat(e.conflicts())
        .extracting(c -> ((PlainAccount) c.entity()).id + ":" + c.isDeleted())
        .containsExactlyInAnyOrder("2:false", "3:true", "5:false");
    assertThat(rows("SELECT SUM([balance]) FROM [account]")).containsExactly("400");
    e.resolveAll(RefreshMode.KEEP_CHANGES);
    db.submitChanges();
    assertThat(rows("SELECT [id], [balance], [owner] FROM [account] ORDER BY [id]"))
        .containsExactly("1,101,a", "2,101,null", "4,101,a");
  }

  @Test
  void updateChecks() {
    Model.accounts(scratch, 1);
    Shop db = open();
    LaxAccount account = db.table(LaxAccount.class).single();
    scratch.execute("UPDATE [account] SET [balance] = 5, [owner] = 'theirs'");
    account.owner = "mine";
    db.submitChanges();
    assertThat(rows("SELECT [balance], [owner] FROM [account]")).containsExactly("5,mine");
    account.balance++;
    assertThatThrownBy(db::submitChanges).isInstanceOf(ChangeConflictException.class);
  }

  @Test
  void aVersionReplacesTheOtherChecks() {
    Model.accounts(scratch, 1);
    Shop db = open();
    Account account = db.table(Account.class).single();
    var added = new Account();
    db.table(Account.class).insertOnSubmit(added);
    account.balance = 1;
    sent();
    db.submitChanges();
    assertThat(sent().get(0))
        .isEqualTo("UPDATE account SET balance = ?, version = ? WHERE id = ? AND version = ?");
    assertThat(List.of(account.version, added.version)).containsExactly(2, 1);
    open().table(Account.class).executeUpdate(a -> a.owner = "theirs");
    account.balance = 2;
    ChangeConflictException e =
        catchThrowableOfType(ChangeConflictException.class, db::submitChanges);
    assertThat(account.version).isEqualTo(2);
    e.conflicts().get(0).members().get(0).resolve(RefreshMode.KEEP_CHANGES);
    db.submitChanges();
    assertThat(rows("SELECT * FROM [account] WHERE [id] = 1")).containsExactly("1,2,theirs,4");
  }

  @Test
  void driverOptionsThatChangeRowCounts() {
    Model.accounts(scratch, 4);
    for (String option :
        by(
                "LAZY_QUERY_EXECUTION=1",
                "transaction_mode=IMMEDIATE",
                "reWriteBatchedInserts=true",
                "useAffectedRows=true useBulkStmts=true useServerPrepStmts=true")
            .split(" ", -1)) {
      scratch.execute("UPDATE [account] SET [balance] = 100, [owner] = 'a'");
      Shop db = open(closing(Database.of(scratch.url(option))));
      List<LaxAccount> all = db.table(LaxAccount.class).orderBy(a -> a.id).toList();
      all.forEach(a -> a.owner = "same");
      scratch.execute("UPDATE [account] SET [owner] = 'same' WHERE [id] = 2");
      for (int i = 0; i < 3; i++) {
        var added = new LaxAccount();
        added.id = all.size() + 1 + i;
        db.table(LaxAccount.class).insertOnSubmit(added);
      }
      db.submitChanges();
      all.forEach(a -> a.balance++);
      scratch.execute("UPDATE [account] SET [balance] = 7 WHERE [id] = 3");
      ChangeConflictException e =
          catchThrowableOfType(
              ChangeConflictException.class,
              () -> db.submitChanges(ConflictMode.CONTINUE_ON_CONFLICT));
      assertThat(e.conflicts())
          .as(option)
          .extracting(ObjectConflict::entity)
          .containsExactly(all.get(2));
      e.resolveAll(RefreshMode.OVERWRITE_CURRENT_VALUES);
      db.submitChanges();
      assertThat(rows("SELECT [balance] FROM [account] WHERE [id] < 5 ORDER BY [id]"))
          .containsExactly("101", "101", "7", "101");
    }
  }

  @Test
  void aMemberAfterItsObject() {
    loadShop();
    Shop db = open();
    ObjectConflict conflict = clash(db).conflicts().get(0);
    conflict.resolve(RefreshMode.OVERWRITE_CURRENT_VALUES);
    conflict.members().get(0).resolveWith("Both");
    conflict.members().get(1).resolve(RefreshMode.KEEP_CHANGES);
    db.submitChanges();
    assertThat(rows(CONTACT)).containsExactly("Alfreds,Both,Marketing");
    assertThatThrownBy(() -> conflict.members().get(0).resolveWith("Late"))
        .hasMessageContaining("is over");
  }

  @Test
  void twoClassesOfOneRowAreNoConflictUnlessTheyDisagree() {
    Model.accounts(scratch, 1);
    Shop db = open();
    db.table(PlainAccount.class).single().balance = 1;
    LaxAccount twin = db.table(LaxAccount.class).single();
    twin.balance = 2;
    assertThatThrownBy(db::submitChanges)
        .hasMessageContaining("also changed through another class");
    twin.balance = 100;
    twin.owner = "b";
    db.submitChanges();
    assertThat(rows("SELECT [balance], [owner] FROM [account]")).containsExactly("1,b");
  }
}
