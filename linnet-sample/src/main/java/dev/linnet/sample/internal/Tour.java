package dev.linnet.sample.internal;

import dev.linnet.Database;
import dev.linnet.Query;
import dev.linnet.sample.Customer;
import dev.linnet.sample.Order;
import dev.linnet.sample.Shop;
import dev.linnet.sample.ShopData;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A walk through Linnet. Each step's Java is printed from this file, from after its comment up to
 * the blank line.
 */
public final class Tour {
  record Contact(String companyName, @Nullable String city) {}

  record Spend(String company, @Nullable BigDecimal freight) {}

  record Saved(int orderId, @Nullable String customerId) {}

  record Sales(@Nullable String country, long orders, BigDecimal freight) {}

  record Team(String manager, List<String> reports) {}

  private Tour() {}

  /** Creates the shop in an in-memory H2 database, and prints the tour. */
  public static void run(PrintWriter out) {
    try (Database database = Database.builder("jdbc:h2:mem:").logParameters(true).build()) {
      ShopData.create(database);
      try (var db = new Shop(database)) {
        var guide = new Guide(out, db);
        queries(db, guide);
        changes(db, guide);
      }
    }
  }

  private static void queries(Shop db, Guide guide) {
    // Filter with a captured value and a method of your own
    String city = "London";
    List<Contact> contacts =
        db.customers()
            .where(c -> c.isIn(city))
            .select(c -> new Contact(c.companyName, c.city))
            .toList();

    guide.show(contacts);

    // Follow associations, then sort and page
    List<Spend> top =
        db.customers()
            .where(c -> c.orders.size() > 3)
            .select(c -> new Spend(c.companyName, c.orders.sumDecimal(o -> o.freight)))
            .orderByDescending(Spend::freight)
            .take(3)
            .toList();

    guide.show(top);

    // Group and aggregate
    List<Sales> sales =
        db.orders()
            .groupBy(o -> o.shipCountry)
            .select(g -> new Sales(g.key(), g.count(), g.sumDecimal(o -> o.freight)))
            .orderBy(Sales::country)
            .toList();

    guide.show(sales);

    // Nest a collection: one more statement, however many parents
    List<Team> teams =
        db.employees()
            .where(e -> !e.reports.isEmpty())
            .select(e -> new Team(e.fullName(), e.reports.select(r -> r.firstName).toList()))
            .toList();

    guide.show(teams);
  }

  private static void changes(Shop db, Guide guide) {
    // Change an object and add another: one transaction, checked against other users' changes
    Customer customer = db.customers().single(c -> c.customerId.equals("C0020"));
    customer.city = "Hamburg";
    var order = new Order();
    order.freight = new BigDecimal("12.50");
    customer.orders.add(order);
    db.submitChanges();

    guide.show(List.of(new Saved(order.orderId, order.customerId)));

    // Read it back
    List<Spend> hamburg =
        db.orders()
            .where(o -> o.customer.get().isIn("Hamburg"))
            .select(o -> new Spend(o.customer.get().companyName, o.freight))
            .toList();

    guide.show(hamburg);

    // What cannot become SQL is refused before anything is sent
    Query<Customer> impossible = db.customers().where(c -> c.companyName.hashCode() > 0);

    guide.showRefusal(impossible);
  }
}
