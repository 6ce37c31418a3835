package dev.linnet.benchmarks.contenders;

import dev.linnet.DataContext;
import dev.linnet.Database;
import dev.linnet.EntityRef;
import dev.linnet.EntitySet;
import dev.linnet.mapping.Association;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Linnet, with its defaults. */
public final class WithLinnet implements Contender {
  /** A customer. */
  @Entity(table = "customers")
  public static class Customer implements Result {
    @Column(primaryKey = true)
    int id;

    @Column String name;
    @Column String city;

    @Association(otherKey = "customerId")
    final EntitySet<Order> orders = EntitySet.of(this, o -> o.customer);

    @Override
    public List<@Nullable Object> values() {
      return Buyer.values(id, name, city, orders);
    }
  }

  /** An order. */
  @Entity(table = "orders")
  public static class Order implements Result {
    @Column(primaryKey = true, generated = true)
    public int id;

    @Column int customerId;
    @Column LocalDate placed;
    @Column @Nullable LocalDate shipped;
    @Column BigDecimal freight;
    @Column String city;
    @Column public int quantity;

    @Column(version = true)
    int version;

    @Association(thisKey = "customerId", foreignKey = true)
    final EntityRef<Customer> customer = EntityRef.of(this, c -> c.orders);

    @Override
    public List<@Nullable Object> values() {
      return Arrays.asList(id, customerId, placed, shipped, freight, city, quantity, version);
    }
  }

  private final Database database;

  WithLinnet(DataSource pool) {
    database = Database.of(pool);
  }

  @Override
  public Order byKey(int id) {
    try (var db = new DataContext(database)) {
      return db.table(Order.class).single(o -> o.id == id);
    }
  }

  @Override
  public List<Top> top(String city, int quantity) {
    try (var db = new DataContext(database)) {
      return db.table(Order.class)
          .where(o -> o.customer.get().city.equals(city) && o.quantity >= quantity)
          .orderByDescending(o -> o.freight)
          .thenBy(o -> o.id)
          .take(10)
          .select(o -> new Top(o.id, o.customer.get().name, o.freight))
          .toList();
    }
  }

  @Override
  public List<Order> untracked(int quantity) {
    try (var db = new DataContext(database)) {
      return db.table(Order.class).untracked().where(o -> o.quantity > quantity).toList();
    }
  }

  @Override
  public List<Order> tracked(int quantity) {
    try (var db = new DataContext(database)) {
      return db.table(Order.class).where(o -> o.quantity > quantity).toList();
    }
  }

  @Override
  public List<Customer> graph(int from, int to) {
    try (var db = new DataContext(database)) {
      return db.table(Customer.class)
          .where(c -> c.id >= from && c.id <= to)
          .orderBy(c -> c.id)
          .include(c -> c.orders)
          .toList();
    }
  }

  @Override
  public List<Order> insert(int count) {
    var orders = new ArrayList<Order>();
    for (int n = 1; n <= count; n++) {
      Sale sale = Sale.numbered(n);
      var order = new Order();
      order.customerId = sale.customerId;
      order.placed = sale.placed;
      order.shipped = sale.shipped;
      order.freight = sale.freight;
      order.city = sale.city;
      order.quantity = sale.quantity;
      orders.add(order);
    }
    try (var db = new DataContext(database)) {
      db.table(Order.class).insertAllOnSubmit(orders);
      db.submitChanges();
    }
    return orders;
  }

  @Override
  public List<Order> change(int from, int to) {
    try (var db = new DataContext(database)) {
      List<Order> orders = db.table(Order.class).where(o -> o.id >= from && o.id <= to).toList();
      for (Order order : orders) {
        if (order.id % 10 == 0) order.quantity++;
      }
      db.submitChanges();
      return orders;
    }
  }

  @Override
  public void close() {
    database.close();
  }
}
