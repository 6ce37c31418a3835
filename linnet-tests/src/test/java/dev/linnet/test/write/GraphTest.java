package dev.linnet.test.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.linnet.EntityRef;
import dev.linnet.EntitySet;
import dev.linnet.mapping.Association;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;
import dev.linnet.sample.Customer;
import dev.linnet.sample.Employee;
import dev.linnet.sample.Order;
import dev.linnet.sample.OrderDetail;
import dev.linnet.sample.Product;
import dev.linnet.sample.Shipper;
import dev.linnet.sample.Shop;
import dev.linnet.test.support.WriteSuite;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class GraphTest extends WriteSuite {
  @Entity(table = "person")
  static class Person {
    @Column(primaryKey = true, generated = true)
    long id;

    @Association(otherKey = "personId")
    final EntityRef<Passport> passport = EntityRef.oneToOne(this, p -> p.holder);

    @Association(otherKey = "personId")
    final EntitySet<Note> notes = new EntitySet<>();
  }

  @Entity(table = "passport")
  static class Passport {
    @Column(primaryKey = true, generated = true)
    int id;

    @Column Long personId;

    @Association(thisKey = "personId", foreignKey = true)
    final EntityRef<Person> holder = EntityRef.oneToOne(this, p -> p.passport);
  }

  @Entity(table = "note")
  static class Note {
    @Column(primaryKey = true, generated = true)
    int id;

    @Column Integer personId;
  }

  @Test
  void bothEndsStayInStepWithoutAContext() {
    var first = new Customer();
    var second = new Customer();
    var orders = List.of(new Order(), new Order());
    first.orders.addAll(orders);
    assertThat(first.orders.add(orders.get(0))).isFalse();
    for (Order order : first.orders) order.customer.set(second);
    assertThat(first.orders).isEmpty();
    assertThat(second.orders).containsExactlyElementsOf(orders);
    first.orders.addAll(second.orders);
    first.orders.removeIf(o -> o == orders.get(1));
    assertThat(orders).extracting(o -> o.customer.get()).containsExactly(first, null);
  }

  @Test
  void newObjectsThatCanBeReachedAreInserted() {
    loadShop();
    Shop db = open();
    Customer customer = db.customers().find("C0020").orElseThrow();
    var order = new Order();
    var line = new OrderDetail();
    line.unitPrice = BigDecimal.ONE;
    line.quantity = 2;
    line.product.set(db.products().find(3).orElseThrow());
    order.details.add(line);
    var boss = new Employee();
    boss.firstName = boss.lastName = "Boss";
    var clerk = new Employee();
    clerk.firstName = clerk.lastName = "Clerk";
    clerk.manager.set(boss);
    order.employee.set(clerk);
    sent();
    customer.orders.add(order);
    assertThat(sent()).isEmpty();
    db.submitChanges();
    assertThat(writes())
        .containsExactly(
            "INSERT Employees", "INSERT Employees", "INSERT Orders", "INSERT Order Details");
    assertThat(
            Arrays.asList(
                order.orderId,
                order.customerId,
                order.employeeId,
                clerk.reportsTo,
                line.orderId,
                line.productId))
        .containsExactly(71, "C0020", 8, 7, 71, 3);
    assertThat(customer.orders).containsExactly(order);
    assertThat(db.orders().find(71)).containsSame(order);
    assertThat(db.changeSet().isEmpty()).isTrue();
  }

  @Test
  void eitherEndOrTheKeyMovesAChild() {
    loadShop();
    Shop db = open();
    Customer from = db.customers().first(c -> c.orders.size() >= 4);
    Customer to = db.customers().find("C0020").orElseThrow();
    List<Order> orders = List.copyOf(from.orders);
    to.orders.load();
    orders.get(0).customer.set(to);
    to.orders.add(orders.get(1));
    orders.get(2).customerId = "C0020";
    from.orders.remove(orders.get(3));
    db.submitChanges();
    assertThat(orders.subList(0, 4))
        .extracting(o -> o.customerId)
        .containsExactly("C0020", "C0020", "C0020", null);
    assertThat(orders.subList(0, 4))
        .extracting(o -> o.customer.get())
        .containsExactly(to, to, to, null);
    assertThat(to.orders).containsExactlyElementsOf(orders.subList(0, 3));
    assertThat(from.orders).hasSize(orders.size() - 4);
    assertThat(open().orders().count(o -> o.customerId.equals("C0020"))).isEqualTo(3);
  }

  @Test
  void aSetThatLoadsLaterKnowsOfPendingMoves() {
    loadShop();
    Shop db = open();
    Order order = db.orders().find(1).orElseThrow();
    Customer to = db.customers().find("C0020").orElseThrow();
    order.customer.set(to);
    Customer from = db.customers().find(order.customerId).orElseThrow();
    assertThat(from.orders.contains(order)).isFalse();
    assertThat(to.orders).containsExactly(order);
    db.rejectChanges();
    assertThat(from.orders.contains(order)).isTrue();
    assertThat(order.customer.get()).isSameAs(from);
  }

  @Test
  void aReferenceAndAKeyMustAgree() {
    loadShop();
    Shop db = open();
    Order order = db.orders().find(1).orElseThrow();
    order.customerId = "C0019";
    order.customer.set(db.customers().find("C0020").orElseThrow());
    assertThatThrownBy(db::submitChanges)
        .hasMessageContainingAll("Order.customerId", "contradicts");
    order.customerId = "C0020";
    db.submitChanges();
    assertThat(writes()).containsExactly("UPDATE Orders");
  }

  @Test
  void anOrphanIsDeletedOrRefused() {
    loadShop();
    Shop db = open();
    Order order = db.orders().first(o -> o.details.size() > 1);
    OrderDetail line = order.details.get(0);
    Product product = line.product.get();
    product.details.load();
    order.details.remove(line);
    db.submitChanges();
    assertThat(writes()).containsExactly("DELETE Order Details");
    assertThat(product.details.contains(line)).isFalse();

    db.regions().first(r -> r.territories.any()).territories.remove(0);
    assertThatThrownBy(db::submitChanges)
        .hasMessageContainingAll("Territory.regionId cannot be null", "deleteOnNull");
  }

  @Test
  void aDeletedObjectLeavesItsParentsSets() {
    loadShop();
    Shop db = open();
    Order order = db.orders().first(o -> o.details.any() && o.customerId != null);
    Customer customer = order.customer.get();
    int before = customer.orders.size();
    db.orders().deleteOnSubmit(order);
    db.orderDetails().deleteAllOnSubmit(order.details);
    db.submitChanges();
    assertThat(writes()).endsWith("DELETE Order Details", "DELETE Orders");
    assertThat(customer.orders).hasSize(before - 1);
    assertThat(db.orders().find(order.orderId)).isEmpty();
    assertThat(db.changeSet().isEmpty()).isTrue();

    var unwanted = new Order();
    customer.orders.add(unwanted);
    db.orders().deleteOnSubmit(unwanted);
    assertThat(db.changeSet().isEmpty()).isTrue();
    assertThatThrownBy(() -> db.orders().deleteOnSubmit(new Order()))
        .hasMessageContaining("does not track");
  }

  @Test
  void oneToOneAndOneWay() {
    scratch.table("[person] ([id] identity)");
    scratch.table("[passport] ([id] identity, [personId] int UNIQUE REFERENCES [person] ([id]))");
    scratch.table("[note] ([id] identity, [personId] int REFERENCES [person] ([id]))");
    Shop db = open();
    var people = List.of(new Person(), new Person());
    people.get(0).passport.set(new Passport());
    people.get(0).notes.addAll(List.of(new Note(), new Note(), new Note()));
    db.table(Person.class).insertAllOnSubmit(people);
    db.submitChanges();

    Shop later = open();
    Person first = later.table(Person.class).find(1).orElseThrow();
    Person second = later.table(Person.class).find(2).orElseThrow();
    var replacement = new Passport();
    replacement.holder.set(first);
    second.notes.add(first.notes.get(0));
    first.notes.remove(1);
    later.submitChanges();
    assertThat(rows("SELECT * FROM [passport] ORDER BY [id]")).containsExactly("1,null", "2,1");
    assertThat(rows("SELECT * FROM [note] ORDER BY [id]")).containsExactly("1,2", "2,null", "3,1");
    assertThat(first.notes).extracting(n -> n.id).containsExactly(3);
    assertThat(later.table(Person.class).orderBy(p -> p.id).select(p -> p.passport.get()).toList())
        .containsExactly(replacement, null);
  }

  @Test
  void anObjectFromElsewhereIsNotInsertedByAccident() {
    loadShop();
    Shop other = open();
    Shipper foreign = other.shippers().find(1).orElseThrow();
    Shop db = open();
    var order = new Order();
    db.orders().insertOnSubmit(order);
    order.shipper.set(foreign);
    db.submitChanges();
    other.submitChanges();
    assertThat(writes()).containsExactly("INSERT Orders");
    assertThat(order.shipVia).isOne();

    db.shippers().find(2).orElseThrow().orders.add(db.orders().untracked().first());
    assertThatThrownBy(db::submitChanges).hasMessageContainingAll("Shipper.orders", "Attach it");
  }
}
