package dev.linnet.test.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.linnet.Database;
import dev.linnet.Dialect;
import dev.linnet.LinnetException;
import dev.linnet.Pair;
import dev.linnet.Query;
import dev.linnet.sample.Order;
import dev.linnet.sample.OrderDetail;
import dev.linnet.sample.Product;
import dev.linnet.sample.Shipper;
import dev.linnet.sample.Shop;
import dev.linnet.test.support.QuerySuite;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BasicQueryTest extends QuerySuite {
  record Spend(String company, BigDecimal freight) {}

  record Place(String city, String country) {
    Place {
      if (country != null && country.isEmpty()) throw new IllegalArgumentException();
    }
  }

  record Shout(String name, int length) {
    Shout(String name) {
      this(name + "!", name.length());
    }
  }

  static class Summary {
    private final String id;
    private String name = "none";
    int size;

    Summary(String id) {
      this.id = id;
    }

    String getName() {
      return name;
    }

    void setName(String name) {
      this.name = name;
    }

    Summary sized(int size) {
      this.size = size;
      return this;
    }
  }

  @Test
  void readsEveryTable() {
    for (Class<?> type : Shop.ENTITIES) {
      if (!type.getSimpleName().contains("Demo")) check(db -> db.table(type));
    }
  }

  @Test
  void filters() {
    String city = "London";
    check(db -> db.customers().where(c -> c.isIn(city)));
    check(
        db ->
            db.products()
                .where(p -> !p.discontinued)
                .where(p -> p.unitsInStock > 10 || p.productId == 5));
    check(
        db ->
            db.orders()
                .where(
                    o -> o.freight.compareTo(new BigDecimal("50.5")) >= 0 && o.shippedDate == null)
                .select(o -> o.orderId));
    checkEmpty(db -> db.customers().where(c -> c.isIn("x' OR '1' = '1")));
    checkEmpty(db -> db.customers().where(c -> false));
  }

  @Test
  void theOpeningExample() {
    checkOrdered(
        db ->
            db.customers()
                .where(c -> c.isIn("London") && c.orders.size() > 3)
                .select(c -> new Spend(c.companyName, c.orders.sumDecimal(o -> o.freight)))
                .orderByDescending(Spend::freight)
                .take(5));
  }

  @Test
  void projects() {
    check(db -> db.customers().select(c -> c.city));
    check(db -> db.customers().select(c -> 7));
    check(db -> db.customers().select(c -> Pair.of(c, Pair.of(c.city, "x"))));
    check(
        db ->
            db.customers()
                .select(c -> new Place(c.city, c.country))
                .where(p -> "London".equals(p.city())));
    checkOrdered(
        db ->
            db.customers()
                .select(c -> new Shout(c.customerId))
                .where(s -> s.length() == 5)
                .orderByDescending(Shout::name));
    check(db -> db.products().select(p -> p.unitsInStock > 10));
    check(
        db ->
            db.customers()
                .select(c -> c.region == null ? null : new Place(c.city, c.region + ".")));
  }

  @Test
  void fillsObjectsBySettersAndUsesThemFurther() {
    checkOrdered(
        db ->
            db.customers()
                .select(
                    c -> {
                      var summary = new Summary(c.customerId);
                      if (c.region != null) summary.setName(c.companyName);
                      summary.size = c.orders.size();
                      return summary;
                    })
                .where(s -> s.size > 1)
                .orderBy(s -> s.getName().equals("none"))
                .thenBy(s -> s.id));
    check(
        db ->
            db.products()
                .select(p -> new Summary(p.productName).sized(p.productId))
                .where(s -> s.size < 4 && s.getName().equals("none")));
  }

  @Test
  void eachRowGetsItsOwnNewObjects() {
    onEach(
        (server, db) -> {
          List<Pair<Integer, List<String>>> rows =
              db.shippers()
                  .select(s -> Pair.<Integer, List<String>>of(s.shipperId, new ArrayList<>()))
                  .toList();
          assertThat(rows.get(0).second()).isNotSameAs(rows.get(1).second());
        });
  }

  @Test
  void sorts() {
    checkOrdered(db -> db.customers().orderBy(c -> c.region).thenByDescending(c -> c.customerId));
    checkOrdered(
        db ->
            db.customers()
                .orderByDescending(c -> c.region)
                .thenBy(c -> c.companyName)
                .thenBy(c -> c.customerId)
                .select(c -> c.customerId));
    checkOrdered(
        db ->
            db.orders()
                .orderBy(o -> o.orderId)
                .orderBy(o -> o.shipVia)
                .thenByDescending(o -> o.freight)
                .select(o -> o.orderId));
    checkOrdered(
        db ->
            db.products()
                .orderBy(p -> p.productId)
                .orderBy(p -> 1)
                .thenBy(p -> p.discontinued)
                .select(p -> p.productId));
    checkOrdered(db -> db.products().orderBy(p -> p.productId).reverse().select(p -> p.productId));
    checkOrdered(db -> db.products().reverse().take(3));
  }

  @Test
  void pagesInAnyOrder() {
    checkOrdered(db -> byId(db).skip(3).take(4));
    checkOrdered(db -> byId(db).take(10).skip(3).take(20).skip(2));
    checkOrdered(db -> byId(db).skip(15));
    checkOrdered(db -> byId(db).take(10).where(p -> p.unitsInStock > 10));
    checkOrdered(db -> byId(db).take(10).orderByDescending(p -> p.unitPrice).take(4));
    checkOrdered(db -> byId(db).skip(-5).take(Long.MAX_VALUE).skip(1));
    checkEmpty(db -> byId(db).take(0));
    checkEmpty(db -> byId(db).take(-1));
    checkEmpty(db -> byId(db).skip(Long.MAX_VALUE).skip(Long.MAX_VALUE));
    check(db -> byId(db).skip(2).take(5).count());
    check(db -> byId(db).take(5).sumLong(p -> p.unitsInStock));
  }

  @Test
  void pagesAgreeOnTies() {
    checkOrdered(
        db ->
            IntStream.range(0, 10)
                .mapToObj(
                    page ->
                        db.orders()
                            .orderBy(o -> o.shipVia)
                            .skip(page * 7L)
                            .take(7)
                            .select(o -> o.orderId))
                .toList());
  }

  @Test
  void distinct() {
    check(db -> db.customers().select(c -> c.region).distinct());
    check(
        db ->
            db.customers()
                .select(c -> new Place(c.city, c.country))
                .distinct()
                .select(Place::country));
    check(db -> db.customers().select(c -> c.country).distinct().count());
    check(db -> db.customers().select(c -> c.region == null ? "a" : "A").distinct());
    check(db -> db.customers().select(c -> "same").distinct());
    check(db -> db.orders().select(o -> o.customer.get()).distinct());
    checkOrdered(db -> db.orders().select(o -> o.shipVia).orderByDescending(v -> v).distinct());
    checkOrdered(
        db ->
            db.orders()
                .orderByDescending(o -> o.orderId)
                .select(o -> o.shipCountry)
                .distinct()
                .take(3));
    checkOrdered(
        db -> db.orders().select(o -> o.employeeId * 2).distinct().orderBy(n -> n).skip(1));
  }

  @Test
  void singleElements() {
    check(db -> byId(db).first());
    check(db -> byId(db).first(p -> p.discontinued));
    check(db -> byId(db).last());
    check(db -> byId(db).take(6).last(p -> !p.discontinued));
    check(db -> db.products().single(p -> p.productId == 3));
    check(db -> db.products().findFirst(p -> p.productId < 0));
    check(db -> db.products().findSingle(p -> p.productId == 4));
    check(db -> db.customers().where(c -> c.region == null).select(c -> c.region).findFirst());
    onEach(
        (server, db) -> {
          assertThatThrownBy(() -> db.products().first(p -> p.productId < 0))
              .isInstanceOf(NoSuchElementException.class);
          assertThatThrownBy(() -> db.products().single())
              .isInstanceOf(IllegalStateException.class);
          assertThatThrownBy(() -> db.products().findSingle(p -> p.discontinued))
              .isInstanceOf(IllegalStateException.class);
        });
  }

  @Test
  void aggregates() {
    check(
        db ->
            List.of(
                db.orders().any(),
                db.orders().any(o -> o.orderId < 0),
                db.orders().all(o -> o.orderId > 0),
                db.orders().all(o -> o.shippedDate != null)));
    check(db -> Pair.of(db.orders().count(), db.orders().count(o -> o.shipVia == null)));
    check(db -> db.orderDetails().sumLong(d -> d.quantity));
    check(db -> db.orderDetails().sumDouble(d -> d.discount));
    check(db -> db.orderDetails().sumDecimal(OrderDetail::total));
    check(db -> db.orderDetails().average(d -> d.quantity));
    check(db -> db.orders().averageDecimal(o -> o.freight));
    check(db -> Pair.of(db.orders().min(o -> o.shippedDate), db.orders().max(o -> o.shipRegion)));
    check(
        db -> Pair.of(db.products().min(p -> p.discontinued), db.products().max(p -> p.unitPrice)));
    check(db -> db.products().select(p -> p.unitsInStock).contains((short) 0));
  }

  @Test
  void aggregatesOfNoRows() {
    check(
        db -> {
          Query<Order> none = db.orders().where(o -> o.orderId < 0);
          return Pair.of(
              Pair.of(none.sumLong(o -> o.orderId), none.sumDecimal(o -> o.freight)),
              Arrays.asList(
                  none.sumDouble(o -> o.orderId),
                  none.average(o -> o.orderId),
                  none.averageDecimal(o -> o.freight),
                  none.max(o -> o.shipCity),
                  none.all(o -> false)));
        });
    check(db -> db.customers().select(c -> c.orders.sumLong(o -> o.orderId) + 1));
    check(db -> db.shippers().take(2).sumLong(s -> 2_000_000_000));
    check(db -> db.shippers().sumLong(s -> 2_000_000_000 + s.shipperId));
  }

  @Test
  void navigatesReferences() {
    check(
        db ->
            db.orderDetails()
                .where(d -> d.product.get().discontinued)
                .select(
                    d ->
                        Pair.of(
                            d.order.get().employee.get().fullName(), d.product.get().productName)));
    check(db -> db.employees().select(e -> Pair.of(e.employeeId, e.manager.get())));
    checkOrdered(
        db ->
            db.orderDetails()
                .orderBy(d -> d.product.get().unitPrice)
                .thenBy(d -> d.orderId)
                .thenBy(d -> d.productId)
                .take(20)
                .where(d -> d.order.get().shippedDate != null)
                .select(d -> d.product.get()));
    check(db -> db.employees().where(e -> e.manager.get() == null));
  }

  @Test
  void runsEachTimeItIsIterated() {
    onEach(
        (server, db) -> {
          var log = new StringBuilder();
          db.setLog(log);
          Query<Shipper> query = db.shippers().where(s -> s.shipperId > 1);
          assertThat(log).isEmpty();
          assertThat(query.iterator().next()).isSameAs(query.iterator().next());
          assertThat(log.toString().lines()).hasSize(2).allMatch(db.queryText(query)::equals);
        });
  }

  @Test
  void collects() {
    check(db -> db.customers().select(c -> c.country).toSet());
    checkStatements(
        1,
        db ->
            db.customers()
                .orderBy(c -> c.customerId)
                .toMap(c -> c.customerId, c -> c.orders.size()));
    checkOrdered(db -> db.orderDetails().orderBy(d -> d.orderId).thenBy(d -> d.productId).stream());
    onEach(
        (server, db) ->
            assertThatThrownBy(() -> db.customers().toMap(c -> c.country, c -> c))
                .hasMessageContaining("same key"));
  }

  @Test
  void showsSqlThatAPersonWouldWrite() {
    try (var db = new Shop(Database.builder(Dialect.POSTGRESQL).build())) {
      String city = "London";
      assertThat(
              db.queryText(
                  db.customers()
                      .select(c -> new Place(c.city, c.companyName))
                      .where(p -> city.equals(p.city()))
                      .orderBy(Place::country)
                      .select(Place::country)
                      .take(5)))
          .isEqualTo(
              "SELECT c.\"companyName\" FROM \"Customers\" c WHERE c.\"city\" = ? ORDER BY c.\"companyName\", c.\"customerId\" LIMIT ?");
      assertThatThrownBy(() -> db.customers().count())
          .isInstanceOf(LinnetException.class)
          .hasMessageContaining("no connection");
    }
  }

  private static Query<Product> byId(Shop db) {
    return db.products().orderBy(p -> p.productId);
  }
}
