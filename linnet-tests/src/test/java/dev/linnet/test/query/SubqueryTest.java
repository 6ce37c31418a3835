package dev.linnet.test.query;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linnet.CompiledQuery;
import dev.linnet.Condition;
import dev.linnet.Pair;
import dev.linnet.Query;
import dev.linnet.sample.Customer;
import dev.linnet.sample.Employee;
import dev.linnet.sample.Order;
import dev.linnet.sample.OrderDetail;
import dev.linnet.sample.Product;
import dev.linnet.sample.Shop;
import dev.linnet.test.support.Dataset;
import dev.linnet.test.support.QuerySuite;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SubqueryTest extends QuerySuite {
  record Line(String product, int quantity) {}

  record Sale(int id, List<Line> lines) {}

  record Buyer(String name, List<Sale> sales, Set<String> cities) {}

  private static final CompiledQuery.Of1<Shop, String, Query<Customer>> IN_CITY =
      CompiledQuery.of((db, city) -> db.customers().where(c -> c.isIn(city)));
  private static final CompiledQuery.Of4<Shop, Integer, Integer, String, Boolean, Long> COUNT =
      CompiledQuery.of(
          (db, low, high, prefix, gone) ->
              db.products()
                  .count(
                      p ->
                          p.productId > low
                              && p.productId < high
                              && !p.productName.startsWith(prefix)
                              && p.discontinued == gone));

  @Test
  void overAssociations() {
    check(
        db ->
            db.customers()
                .where(
                    c ->
                        c.orders.any(o -> o.details.all(d -> d.quantity > 20) && o.details.any())));
    check(db -> db.customers().where(c -> c.orders.isEmpty()));
    check(
        db ->
            db.customers()
                .select(c -> c.orders.selectMany(o -> o.details).sumDecimal(d -> d.total())));
    check(db -> db.customers().select(c -> c.orders.select(o -> o.shipVia).distinct().count()));
    check(
        db ->
            db.customers()
                .select(c -> c.orders.orderBy(o -> o.orderId).take(2).sumLong(o -> o.employeeId)));
    check(db -> db.customers().select(c -> c.orders.sumLong(o -> c.companyName.length())));
    check(db -> db.customers().select(c -> c.orders.orderByDescending(o -> o.orderId).findFirst()));
    check(
        db ->
            db.customers()
                .where(c -> c.orders.any())
                .select(
                    c -> c.orders.orderBy(o -> o.orderId).first().employee.get().orders.size()));
    check(
        db -> db.employees().select(e -> e.manager.get().reports.size()),
        db ->
            db.employees()
                .select(e -> e.manager.get() == null ? null : e.manager.get().reports.size()));
  }

  @Test
  void overTablesAndCapturedQueries() {
    checkStatements(
        1,
        db ->
            db.products()
                .where(
                    p -> p.unitPrice.compareTo(db.products().averageDecimal(q -> q.unitPrice)) > 0)
                .orderBy(p -> p.productId));
    checkStatements(
        1,
        db -> {
          Query<String> cities = db.table(Employee.class).select(e -> e.city);
          return db.customers().where(c -> cities.contains(c.city)).orderBy(c -> c.customerId);
        });
    check(
        db ->
            db.products()
                .select(
                    p ->
                        db.products()
                            .where(q -> q.unitsInStock < p.unitsInStock)
                            .select(q -> q.supplierId)
                            .distinct()
                            .count()));
    check(
        db ->
            db.shippers()
                .select(
                    s ->
                        db.employees()
                            .count(
                                e ->
                                    db.orders()
                                        .where(
                                            o ->
                                                Objects.equals(o.shipVia, s.shipperId)
                                                    && o.employeeId <= e.employeeId)
                                        .orderBy(o -> o.orderId)
                                        .skip(3)
                                        .any())));
    check(
        db ->
            db.shippers()
                .select(
                    s ->
                        db.employees()
                            .orderBy(e -> Math.abs(e.employeeId - s.shipperId))
                            .thenBy(e -> e.employeeId)
                            .select(e -> e.lastName)
                            .first()));
  }

  @Test
  void whatJavaProgrammersWriteByHabit() {
    check(
        db ->
            db.customers()
                .where(
                    c ->
                        c.orders.stream().anyMatch(o -> o.shippedDate == null)
                            && c.orders.stream().noneMatch(o -> o.details.size() > 5)));
    check(
        db ->
            db.customers()
                .where(c -> c.orders.stream().map(o -> o.employeeId).allMatch(id -> id < 5)));
    check(
        db ->
            db.orders()
                .select(
                    o ->
                        Pair.of(
                            o.details.stream().mapToInt(d -> d.quantity).sum(),
                            o.details.stream().filter(d -> d.discount > 0).count()))
                .distinct());
    check(
        db ->
            db.orders()
                .select(
                    o ->
                        o.details.stream()
                            .map(OrderDetail::total)
                            .reduce(BigDecimal.ZERO, BigDecimal::add))
                .distinct());
    check(
        db ->
            db.orders()
                .select(
                    o ->
                        o.details.stream().mapToInt(d -> d.quantity).max().orElse(-1)
                            + o.details.stream().mapToLong(d -> d.productId).average().orElse(0))
                .distinct());
    check(
        db ->
            db.customers()
                .select(
                    c ->
                        c.orders.stream()
                            .max(
                                Comparator.comparing((Order o) -> o.freight)
                                    .thenComparing(o -> o.orderId))
                            .map(o -> o.orderId)
                            .orElse(0))
                .distinct());
    check(
        db ->
            db.customers()
                .select(
                    c ->
                        c.orders.stream()
                            .flatMap(o -> o.details.stream())
                            .map(d -> d.productId)
                            .distinct()
                            .sorted()
                            .limit(3)
                            .toList()));
    check(
        db ->
            db.customers()
                .where(
                    c ->
                        List.of("London", "Berlin").contains(c.city == null ? "" : c.city)
                            || Arrays.asList(c.city, c.country).contains("France")));
    checkStatements(
        2,
        db ->
            db.shippers()
                .orderBy(s -> s.shipperId)
                .select(
                    s ->
                        s.orders.stream()
                            .sorted(Comparator.comparing(o -> o.orderId))
                            .map(o -> String.format("%05d", o.orderId))
                            .collect(Collectors.joining(","))));
  }

  @Test
  void comparesEntitiesAndRecords() {
    check(
        db -> {
          Employee first = db.employees().single(e -> e.employeeId == 2);
          return db.orders().where(o -> o.employee.get() == first).select(o -> o.orderId);
        });
    check(
        db -> {
          List<Product> some = db.products().where(p -> p.productId < 4).toList();
          return db.orderDetails().where(d -> some.contains(d.product.get()));
        });
    check(
        db ->
            db.employees()
                .where(
                    e ->
                        db.employees()
                            .any(f -> f != e && Objects.equals(f.manager.get(), e.manager.get()))));
    check(db -> db.customers().where(c -> new Line(c.city, 1).equals(new Line("London", 1))));
    check(db -> db.orders().where(o -> o.employee.get().orders.contains(o)).count());
  }

  @Test
  void conditionsCompose() {
    Condition<Customer> london = c -> c.isIn("London");
    Condition<Customer> busy = c -> c.orders.size() > 4;
    check(db -> db.customers().where(london.and(busy).or(c -> c.fax == null).negate()));
    check(db -> db.customers().where(Condition.anyOf(List.of(london, busy))));
    check(db -> db.customers().where(Condition.allOf(List.of())));
    checkEmpty(db -> db.customers().where(Condition.anyOf(List.of())));
    check(
        db ->
            db.orders()
                .where(o -> o.customer.get() != null && london.or(busy).test(o.customer.get()))
                .select(o -> o.orderId));
  }

  @Test
  void nestedResultsTakeOneStatementForEachCollection() {
    checkStatements(
        4,
        db ->
            db.customers()
                .orderBy(c -> c.customerId)
                .select(
                    c ->
                        new Buyer(
                            c.companyName,
                            c.orders
                                .where(o -> o.details.any())
                                .orderByDescending(o -> o.orderId)
                                .take(2)
                                .select(
                                    o ->
                                        new Sale(
                                            o.orderId,
                                            o.details
                                                .orderBy(d -> d.productId)
                                                .select(
                                                    d ->
                                                        new Line(
                                                            d.product.get().productName + c.country,
                                                            d.quantity))
                                                .toList()))
                                .toList(),
                            c.orders.select(o -> o.shipCity).orderBy(city -> city).toSet())));
    checkStatements(
        2,
        db ->
            db.customers()
                .orderBy(c -> c.country)
                .skip(3)
                .take(5)
                .select(c -> Pair.of(c, c.orders.orderBy(o -> o.orderId).toList())));
    checkStatements(
        2,
        db ->
            db.shippers()
                .orderBy(s -> s.shipperId)
                .select(
                    s ->
                        db.regions()
                            .orderBy(r -> r.regionId)
                            .toMap(r -> r.regionId, r -> s.companyName)));
    checkStatements(
        1,
        db ->
            Pair.of(
                1, db.customers().where(c -> c.isIn("nowhere")).select(c -> c.orders).toList()));
    check(db -> db.customers().select(c -> c.orders));
    check(db -> db.orders().select(o -> o.customer));
    check(
        db ->
            db.customers()
                .where(c -> c.orders.any())
                .select(
                    c ->
                        c.orders.orderBy(o -> o.orderId).first().details.select(d -> d.productId)));
  }

  @Test
  void theLastProjectionMayCallAnyJava() {
    checkStatements(
        1,
        db ->
            db.customers()
                .orderBy(c -> c.customerId)
                .select(c -> Pair.of(c.city, String.format("%-30s|", c.companyName)))
                .where(p -> "London".equals(p.first()))
                .take(3));
    check(db -> db.customers().select(c -> initials(c.companyName)));
    check(
        db ->
            db.products()
                .select(
                    p ->
                        p.productName.hashCode() % 2 == 0 && p.unitsInStock != 0
                            ? 100 / p.unitsInStock
                            : -1));
    check(
        db ->
            db.customers()
                .select(
                    c -> {
                      var words = new StringBuilder();
                      for (String word : c.companyName.split(" ", -1)) words.insert(0, word);
                      return words.toString();
                    }));
    onEach(
        (server, db) ->
            assertThat(db.queryText(db.customers().select(c -> initials(c.companyName))))
                .doesNotContain(","));
  }

  @Test
  void compiledQueries() {
    check(db -> IN_CITY.apply(db, "London"));
    check(db -> IN_CITY.apply(db, "Berlin").select(c -> c.companyName));
    check(
        db ->
            IntStream.range(0, 3).mapToObj(n -> COUNT.apply(db, n, 20 + n, "T", n == 1)).toList());
    Dataset data = Dataset.seeded();
    data.databases
        .values()
        .forEach(
            database ->
                IntStream.range(0, 40)
                    .parallel()
                    .forEach(
                        n -> {
                          try (var db = new Shop(database)) {
                            assertThat(COUNT.apply(db, n % 9, n, "G", n % 2 == 0))
                                .isEqualTo(COUNT.apply(data.memory, n % 9, n, "G", n % 2 == 0));
                          }
                        }));
  }

  static String initials(String name) {
    var letters = new StringBuilder();
    for (String word : name.split(" +", -1))
      letters.append(word.isEmpty() ? "" : word.substring(0, 1));
    return letters.toString();
  }
}
