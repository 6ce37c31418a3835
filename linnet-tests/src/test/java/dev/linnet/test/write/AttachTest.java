package dev.linnet.test.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.linnet.ChangeConflictException;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;
import dev.linnet.sample.Customer;
import dev.linnet.sample.Order;
import dev.linnet.sample.Shop;
import dev.linnet.test.support.WriteSuite;
import dev.linnet.test.write.Model.Account;
import dev.linnet.test.write.Model.PlainAccount;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

class AttachTest extends WriteSuite {
  @Test
  void aGraphFromAClosedContext() {
    loadShop();
    Shop first = open();
    Customer customer = first.customers().first(c -> c.orders.any(o -> o.details.any()));
    Order order =
        customer.orders.stream().filter(o -> !o.details.isEmpty()).findFirst().orElseThrow();
    Shop db = open();
    assertThatThrownBy(() -> db.customers().attach(customer))
        .hasMessageContaining("Another open context");
    first.close();
    customer.orders.add(new Order());
    sent();

    db.customers().attach(customer);
    customer.city = "Changed";
    order.details.get(0).quantity++;
    db.submitChanges();
    assertThat(sent())
        .extracting(sql -> sql.substring(0, 16))
        .containsExactly("UPDATE Customers", "UPDATE Order Det", "INSERT INTO Orde");
    assertThat(order.employee.get()).isSameAs(db.employees().find(order.employeeId).orElseThrow());
  }

  @Test
  void withTheOriginal() {
    Model.accounts(scratch, 1);
    Shop db = open();
    db.table(PlainAccount.class).attach(plain(1, 150), plain(1, 100));
    db.submitChanges();
    assertThat(sent())
        .singleElement()
        .asString()
        .startsWith("UPDATE account SET balance = ? WHERE");

    Shop late = open();
    assertThatThrownBy(() -> late.table(PlainAccount.class).attach(plain(1, 7), plain(2, 100)))
        .hasMessageContaining("different keys");
    assertThatThrownBy(() -> late.table(PlainAccount.class).attachAsModified(plain(1, 7)))
        .hasMessageContaining("no version");
    late.table(PlainAccount.class).attach(plain(1, 7), plain(1, 100));
    assertThatThrownBy(() -> late.table(PlainAccount.class).attach(plain(1, 7)))
        .hasMessageContaining("another object");
    assertThatThrownBy(late::submitChanges).isInstanceOf(ChangeConflictException.class);
  }

  @Test
  void asModifiedAndDeleteNeedNoSelect() {
    Model.accounts(scratch, 2);
    Shop db = open();
    db.table(Account.class).attachAsModified(versioned(1));
    Account doomed = versioned(2);
    db.table(Account.class).attach(doomed);
    db.table(Account.class).deleteOnSubmit(doomed);
    db.submitChanges();
    assertThat(sent()).extracting(sql -> sql.substring(0, 6)).containsExactly("DELETE", "UPDATE");
    assertThat(rows("SELECT * FROM [account]")).containsExactly("1,0,null,2");

    Shop stale = open();
    stale.table(Account.class).attachAsModified(versioned(1));
    assertThatThrownBy(stale::submitChanges).isInstanceOf(ChangeConflictException.class);
  }

  @Test
  void detach() {
    loadShop();
    Shop db = open();
    Order order = db.orders().find(1).orElseThrow();
    order.shipCity = "Changed";
    order.customer.set(db.customers().find("C0020").orElseThrow());
    db.orders().detach(order);
    assertThat(db.changeSet().isEmpty()).isTrue();
    assertThat(db.orders().find(1).orElseThrow()).isNotSameAs(order);
    assertThatThrownBy(order.details::size).hasMessageContainingAll("Order.details", "detached");
    Shop other = open();
    other.orders().attach(order);
    assertThat(order.details).hasSize((int) other.orderDetails().count(d -> d.orderId == 1));
  }

  @Entity(table = "priced")
  static class Priced {
    @Column(primaryKey = true)
    int id;

    @Column(version = true)
    int version;

    @Column BigDecimal price;
  }

  @Test
  void asModifiedRoundsLikeAnyUpdate() {
    scratch.table("[priced] ([id] int PRIMARY KEY, [version] int, [price] decimal(6, 2))");
    scratch.execute("INSERT INTO [priced] VALUES (0, 0, 1)");
    Shop db = open();
    var priced = new Priced();
    priced.price = new BigDecimal("1.126");
    db.table(Priced.class).attachAsModified(priced);
    db.submitChanges();
    assertThat(rows("SELECT [price] FROM [priced]"))
        .containsExactly("1.13")
        .containsExactly(priced.price.toString());
  }

  private static PlainAccount plain(int id, long balance) {
    var account = new PlainAccount();
    account.id = id;
    account.balance = balance;
    account.owner = "a";
    return account;
  }

  private static Account versioned(int id) {
    var account = new Account();
    account.id = id;
    account.version = 1;
    return account;
  }
}
