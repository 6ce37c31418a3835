package dev.linnet.test.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.linnet.ChangeConflictException;
import dev.linnet.LinnetException;
import dev.linnet.ModifiedMember;
import dev.linnet.RefreshMode;
import dev.linnet.Table;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;
import dev.linnet.sample.Category;
import dev.linnet.sample.Customer;
import dev.linnet.sample.Order;
import dev.linnet.sample.OrderDetail;
import dev.linnet.sample.Shipper;
import dev.linnet.sample.Shop;
import dev.linnet.test.support.WriteSuite;
import dev.linnet.test.write.Model.LoudAccount;
import java.lang.ref.WeakReference;
import java.util.List;
import org.junit.jupiter.api.Test;

class TrackingTest extends WriteSuite {
  @Entity(table = "Shippers")
  static class Keyless {
    @Column String companyName;
  }

  @Test
  void oneObjectForEachKeyAndContext() {
    loadShop();
    Shop db = open();
    OrderDetail line = db.orderDetails().first();
    Customer customer = db.customers().single(c -> c.customerId.equals("C0001"));
    scratch.execute("UPDATE [Customers] SET [City] = 'Elsewhere'");
    assertThat(db.customers().first(c -> c.isIn("Elsewhere") && c.customerId.endsWith("01")))
        .isSameAs(customer);
    assertThat(customer.city).isEqualTo("London");
    assertThat(db.orders().selectMany(o -> o.details).toList()).containsOnlyOnce(line);
    assertThat(open().customers().find("C0001").orElseThrow()).isNotSameAs(customer);

    sent();
    assertThat(db.customers().find("C0001")).containsSame(customer);
    assertThat(db.customers().single(c -> c.customerId.equals("C0001"))).isSameAs(customer);
    assertThat(db.orderDetails().find(line.orderId, (long) line.productId)).containsSame(line);
    assertThat(
            db.orderDetails()
                .first(d -> d.productId == line.productId && d.orderId == line.orderId))
        .isSameAs(line);
    assertThat(sent()).isEmpty();
    assertThat(db.customers().find("none")).isEmpty();
    assertThatThrownBy(() -> db.orderDetails().find(1))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("[int orderId, int productId]");
  }

  @Test
  void updatesOnlyWhatChanged() {
    loadShop();
    Shop db = open();
    List<Category> all =
        db.categories().where(c -> c.picture != null).orderBy(c -> c.categoryId).toList();
    all.get(0).picture[0] = 9;
    all.get(1).categoryName = "New";
    all.get(2).categoryName = new String(all.get(2).categoryName.toCharArray());
    assertThat(db.changeSet().updates()).containsExactlyInAnyOrder(all.get(0), all.get(1));
    assertThat(db.categories().modifiedMembers(all.get(1)))
        .extracting(ModifiedMember::name, ModifiedMember::currentValue)
        .containsExactly(org.assertj.core.groups.Tuple.tuple("categoryName", "New"));
    assertThat(db.categories().original(all.get(0)).orElseThrow().picture[0]).isOne();
    String text = db.changeText();
    log.setLength(0);
    db.submitChanges();
    assertThat(log.toString().strip()).isEqualTo(text);
    assertThat(sent())
        .extracting(sql -> sql.replaceFirst(" WHERE.*", ""))
        .containsExactly(
            "UPDATE Categories SET Picture = ?", "UPDATE Categories SET CategoryName = ?");
    assertThat(open().categories().find(all.get(0).categoryId).orElseThrow().picture[0])
        .isEqualTo((byte) 9);
    sent();
    db.submitChanges();
    assertThat(sent()).isEmpty();
  }

  @Test
  void aKeyCannotChange() {
    loadShop();
    Shop db = open();
    Customer customer = db.customers().find("C0020").orElseThrow();
    customer.customerId = "OTHER";
    assertThatThrownBy(db::submitChanges)
        .isInstanceOf(LinnetException.class)
        .hasMessageContainingAll("Customer.customerId", "key");
    assertThat(writes()).isEmpty();
  }

  @Test
  void rowsWithoutAKeyCanOnlyBeRead() {
    loadShop();
    scratch.execute("CREATE VIEW [names] AS SELECT [CompanyName] FROM [Shippers]");
    Shop db = open();
    Table<Keyless> table = db.table(Keyless.class);
    Keyless first = table.orderBy(k -> k.companyName).first();
    assertThat(db.table(Name.class).select(n -> n.companyName).toList())
        .hasSize(4)
        .contains(first.companyName);
    assertThatThrownBy(() -> table.insertOnSubmit(new Keyless()))
        .hasMessageContaining("no primary key");
    assertThatThrownBy(() -> table.deleteOnSubmit(first)).hasMessageContaining("no primary key");
    assertThatThrownBy(table::executeDelete).hasMessageContaining("primary key");
  }

  @Entity(table = "names")
  static class Name {
    @Column String companyName;
  }

  @Test
  void untrackedReads() {
    loadShop();
    Shop db = open();
    Customer one = db.customers().untracked().single(c -> c.customerId.equals("C0001"));
    assertThat(db.customers().find("C0001").orElseThrow()).isNotSameAs(one);
    one.city = "Changed";
    one.orders.get(0).shipCity = "Changed";
    assertThat(db.changeSet().isEmpty()).isTrue();

    Shop reader = open(database.readOnly());
    assertThat(reader.customers().find("C0001").orElseThrow())
        .isNotSameAs(reader.customers().find("C0001").orElseThrow());
    assertThatThrownBy(reader::submitChanges).hasMessageContaining("read-only");
    assertThatThrownBy(() -> reader.shippers().executeDelete()).hasMessageContaining("read-only");
  }

  @Test
  void rejectAndAccept() {
    loadShop();
    Shop db = open();
    Order order = db.orders().find(1).orElseThrow();
    Customer old = order.customer.get();
    int orders = old.orders.size();
    Customer other = db.customers().find("C0020").orElseThrow();
    other.orders.add(order);
    other.orders.add(new Order());
    other.city = "Changed";
    db.shippers().deleteOnSubmit(db.shippers().find(4).orElseThrow());
    db.shippers().insertOnSubmit(new Shipper());
    assertThat(db.changeSet())
        .extracting(c -> c.inserts().size(), c -> c.updates().size(), c -> c.deletes().size())
        .containsExactly(2, 2, 1);
    assertThatThrownBy(db::acceptChanges).hasMessageContaining("no key yet");
    db.rejectChanges();
    assertThat(db.changeSet().isEmpty()).isTrue();
    assertThat(order.customer.get()).isSameAs(old);
    assertThat(old.orders).hasSize(orders);
    assertThat(other.orders).isEmpty();
    assertThat(other.city).isNotEqualTo("Changed");

    other.city = "Accepted";
    db.acceptChanges();
    db.submitChanges();
    assertThat(writes()).isEmpty();
    assertThat(other.city).isEqualTo("Accepted");
  }

  @Test
  void refresh() {
    loadShop();
    Shop db = open();
    Order order = db.orders().find(1).orElseThrow();
    Customer old = order.customer.get();
    old.orders.load();
    order.shipCity = "Mine";
    scratch.execute(
        "UPDATE [Orders] SET [ShipCity] = 'Theirs', [CustomerID] = 'C0020' WHERE [OrderID] = 1");
    db.refresh(RefreshMode.KEEP_CHANGES, order);
    assertThat(order.shipCity).isEqualTo("Mine");
    assertThat(order.customer.get().customerId).isEqualTo("C0020");
    assertThat(old.orders.contains(order)).isFalse();
    order.customer.set(old);
    db.refresh(RefreshMode.OVERWRITE_CURRENT_VALUES, List.of(order));
    assertThat(List.of(order.shipCity, order.customer.get().customerId))
        .containsExactly("Theirs", "C0020");
    assertThat(db.changeSet().isEmpty()).isTrue();

    Shipper idle = db.shippers().find(4).orElseThrow();
    scratch.execute("DELETE FROM [Shippers] WHERE [ShipperID] = 4");
    assertThatThrownBy(() -> db.refresh(RefreshMode.KEEP_CHANGES, idle))
        .isInstanceOf(ChangeConflictException.class)
        .hasMessageContaining("deleted");
  }

  @Test
  void objectsThatAnnounceChangesAreNotLookedAtOtherwise() {
    Model.accounts(scratch, 3);
    Shop db = open();
    List<LoudAccount> all = db.table(LoudAccount.class).orderBy(a -> a.id).toList();
    for (long balance : List.of(5L, 6L)) {
      all.get(0).setBalance(balance);
      all.get(1).setBalance(100);
      all.get(2).balance = 7;
      db.submitChanges();
      assertThat(writes()).hasSize(1);
      assertThat(rows("SELECT [balance] FROM [account] ORDER BY [id]"))
          .containsExactly("" + balance, "100", "100");
    }
    db.table(LoudAccount.class)
        .where(a -> a.id == 2)
        .executeUpdate(a -> a.setBalance(a.balance + 1));
    assertThat(rows("SELECT [balance] FROM [account] WHERE [id] = 2")).containsExactly("101");
  }

  @Test
  void unchangedObjectsCanBeHeldWeakly() {
    Model.accounts(scratch, 2);
    Shop db = open(build(b -> b.weakTracking(true)));
    Table<LoudAccount> table = db.table(LoudAccount.class);
    table.find(1).orElseThrow().setBalance(1);
    var unchanged = new WeakReference<>(table.find(2).orElseThrow());
    for (int i = 0; i < 10 && !unchanged.refersTo(null); i++) System.gc();
    assertThat(unchanged.refersTo(null)).isTrue();
    table.find(2).orElseThrow().setBalance(2);
    db.submitChanges();
    assertThat(rows("SELECT [balance] FROM [account] ORDER BY [id]")).containsExactly("1", "2");
  }
}
