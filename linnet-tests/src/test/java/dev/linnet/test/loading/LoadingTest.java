package dev.linnet.test.loading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.linnet.ChangeConflictException;
import dev.linnet.Deferred;
import dev.linnet.DeferredLoading;
import dev.linnet.LinnetException;
import dev.linnet.LoadOptions;
import dev.linnet.Pair;
import dev.linnet.Query;
import dev.linnet.Selector;
import dev.linnet.Table;
import dev.linnet.TranslationException;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;
import dev.linnet.sample.Customer;
import dev.linnet.sample.Employee;
import dev.linnet.sample.Order;
import dev.linnet.sample.OrderDetail;
import dev.linnet.sample.Shop;
import dev.linnet.sample.ShopData;
import dev.linnet.test.support.Dataset;
import dev.linnet.test.support.WriteSuite;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each way of loading gives the same graph, in a known number of statements. */
class LoadingTest extends WriteSuite {
  private Query<Customer> inMemory;

  @BeforeEach
  void load() {
    List<Object> objects = ShopData.generate(1);
    Dataset.loadShop(scratch, objects);
    inMemory = Query.of(objects).ofType(Customer.class);
  }

  private static List<String> walk(Iterable<Customer> customers) {
    var lines = new ArrayList<String>();
    for (Customer c : customers) {
      for (Order o : c.orders) {
        for (OrderDetail d : o.details)
          lines.add(o.customer.get().companyName + o.orderId + d.product.get().productName);
      }
    }
    return lines;
  }

  private void assertWalk(int statements, Query<Customer> query) {
    assertThat(walk(query.orderBy(c -> c.customerId))).isNotEmpty().isEqualTo(walk(inMemory));
    assertThat(sent()).hasSize(statements);
  }

  private Shop open(LoadOptions options) {
    Shop db = open();
    db.setLoadOptions(options);
    return db;
  }

  private static LoadOptions strict() {
    return new LoadOptions().deferredLoading(DeferredLoading.ERROR);
  }

  @Test
  void theNaiveLoopTakesOneStatementForEachLevel() {
    assertWalk(4, open().customers());
    assertWalk(4, open().customers().untracked());
    assertWalk(4, open(database.readOnly()).customers());
  }

  @Test
  void batchesAreBounded() {
    Shop db = open();
    for (int i = 0; i < 1130; i++) db.orders().insertOnSubmit(new Order());
    db.submitChanges();
    List<Order> orders = open().orders().toList();
    sent();
    orders.get(0).details.load();
    assertThat(orders.stream().filter(o -> o.details.isLoaded())).hasSize(500);
    orders.forEach(o -> o.details.load());
    assertThat(sent()).hasSize(3);
  }

  @Test
  void referencesComeFromTheIdentityMap() {
    Shop db = open(strict());
    List<Customer> customers = db.customers().toList();
    assertThat(db.orders().toList())
        .allMatch(
            o ->
                o.customerId == null
                    ? o.customer.get() == null
                    : customers.contains(o.customer.get()));
    assertThat(sent()).hasSize(2);
  }

  @Test
  void optionsTurnBatchingOrLoadingOff() {
    open(new LoadOptions().deferredLoading(DeferredLoading.SINGLE))
        .customers()
        .forEach(
            c ->
                assertThat(c.orders)
                    .hasSameSizeAs(inMemory.single(m -> m.customerId.equals(c.customerId)).orders));
    assertThat(sent()).hasSize(21);

    Order order =
        open(new LoadOptions().deferredLoading(DeferredLoading.OFF))
            .orders()
            .first(o -> o.details.any() && o.customerId != null);
    assertThat(order.details).isEmpty();
    assertThat(order.customer.get()).isNull();
    assertThat(sent()).hasSize(1);
    order.details.load();
    assertThat(order.details).isNotEmpty();

    assertThatThrownBy(() -> walk(open(strict()).customers()))
        .isInstanceOf(LinnetException.class)
        .hasMessageContainingAll("Customer.orders", "Include");
  }

  @Test
  void include() {
    assertWalk(
        3,
        open(strict())
            .customers()
            .include(c -> c.orders.include(o -> o.details.include(d -> d.product.get()))));
    assertWalk(
        3,
        open(strict())
            .customers()
            .include(c -> c.orders.include(o -> o.details.include(d -> d.product)))
            .untracked()
            .orderBy(c -> c.customerId)
            .take(30)
            .where(c -> c.phone != null));

    List<OrderDetail> lines =
        open(strict())
            .orderDetails()
            .include(d -> d.order.get().employee.get().manager.get())
            .include(d -> d.product.get().details)
            .toList();
    assertThat(lines)
        .allMatch(d -> d.product.get().details.contains(d))
        .anyMatch(d -> d.order.get().employee.get().manager.get() == null);
    assertThat(sent()).hasSize(2);

    Customer customer =
        open(strict())
            .customers()
            .include(c -> c.orders.orderByDescending(o -> o.orderId).take(2))
            .first(c -> c.orders.size() > 3);
    assertThat(customer.orders)
        .extracting(o -> o.orderId)
        .hasSize(2)
        .isSortedAccordingTo(Comparator.reverseOrder());
    assertThatThrownBy(() -> open().customers().include(c -> c.city).toList())
        .isInstanceOf(TranslationException.class)
        .hasMessageContaining("no association");
  }

  @Test
  void twoEagerCollectionsDoNotMultiply() {

    Shop writer = open();
    for (int i = 0; i < 100; i++) {
      Employee boss = employee("parent");
      for (int n = 0; n < 20; n++) {
        boss.reports.add(employee("child"));
        boss.orders.add(new Order());
      }
      writer.employees().insertOnSubmit(boss);
    }
    writer.submitChanges();
    var rows = new ArrayList<Long>();
    Shop db = open(build(b -> b.loadOptions(strict()).listener(event -> rows.add(event.rows()))));
    Query<Employee> parents =
        db.employees()
            .where(e -> e.lastName.equals("parent"))
            .include(e -> e.orders)
            .include(e -> e.reports);
    // The sort column is all ties.
    assertThat(parents.orderBy(e -> e.firstName).skip(37).take(9).toList())
        .hasSize(9)
        .allMatch(e -> e.orders.size() == 20 && e.reports.all(r -> r.reportsTo == e.employeeId));
    assertThat(parents.toList()).allMatch(e -> e.orders.size() == 20 && e.reports.size() == 20);
    assertThat(rows).containsExactly(9L, 180L, 180L, 100L, 2000L, 2000L);
  }

  private static Employee employee(String name) {
    var employee = new Employee();
    employee.firstName = "same";
    employee.lastName = name;
    return employee;
  }

  @Test
  void loadWith() {
    LoadOptions options =
        strict()
            .loadWith(Customer.class, c -> c.orders)
            .loadWith(Order.class, o -> o.details)
            .loadWith(OrderDetail.class, d -> d.product.get());
    assertWalk(3, open(options).customers());
    assertWalk(3, open(build(b -> b.loadOptions(options))).customers());
    assertThat(
            open(options)
                .orders()
                .select(o -> Pair.of(1, o))
                .first(p -> p.second().details.any())
                .second()
                .details)
        .isNotEmpty();
    assertThat(sent()).hasSize(2);
    assertWalk(
        3,
        open(new LoadOptions()
                .loadWith(Order.class, o -> o.details)
                .loadWith(OrderDetail.class, d -> d.product))
            .customers());

    assertThatThrownBy(() -> options.loadWith(Order.class, o -> o.shipper))
        .hasMessageContaining("cannot change");
    Shop used = open();
    assertThat(used.shippers().any()).isTrue();
    assertThatThrownBy(() -> used.setLoadOptions(options)).hasMessageContaining("before");
    LoadOptions cycle =
        new LoadOptions()
            .loadWith(Customer.class, c -> c.orders)
            .loadWith(Order.class, o -> o.customer);
    assertThatThrownBy(() -> open(cycle).shippers().count())
        .isInstanceOf(TranslationException.class)
        .hasMessageContainingAll("Customer.orders", "cycle");
  }

  @Test
  void associateWith() {
    for (int least : List.of(10, 40)) {
      Selector<Customer, Query<Order>> recent =
          c ->
              c.orders
                  .where(o -> o.orderId > least && !Objects.equals(o.shipCity, c.city))
                  .orderByDescending(o -> o.orderId)
                  .take(3);
      List<List<Integer>> expected =
          inMemory.select(c -> recent.apply(c).select(o -> o.orderId).toList()).toList();
      LoadOptions options = new LoadOptions().associateWith(Customer.class, recent);
      for (boolean eager : List.of(false, true)) {
        Query<Customer> query = open(options).customers().orderBy(c -> c.customerId);
        assertThat((eager ? query.include(c -> c.orders) : query).toList())
            .extracting(c -> c.orders.stream().map(o -> o.orderId).toList())
            .isEqualTo(expected);
        assertThat(sent()).hasSize(2);
      }
      assertThat(
              open(options)
                  .customers()
                  .orderBy(c -> c.customerId)
                  .first()
                  .orders
                  .select(o -> o.orderId)
                  .toList())
          .isEqualTo(expected.get(0));
      sent();
    }
  }

  @Test
  void aSetThatIsNotLoadedRunsItsOperatorsInSql() {
    Shop db = open();
    Customer customer = db.customers().first(c -> c.orders.size() > 3);
    Customer expected = inMemory.single(c -> c.customerId.equals(customer.customerId));
    sent();
    for (int statements : List.of(3, 0)) {
      assertThat(customer.orders.count()).isEqualTo(expected.orders.size());
      assertThat(customer.orders.where(o -> o.shipVia != null).sumDecimal(o -> o.freight))
          .isEqualByComparingTo(
              expected.orders.where(o -> o.shipVia != null).sumDecimal(o -> o.freight));
      assertThat(customer.orders.orderBy(o -> o.orderId).first().orderId)
          .isEqualTo(expected.orders.get(0).orderId);
      assertThat(sent()).hasSize(statements);
      assertThat(customer.orders.isLoaded()).isEqualTo(statements == 0);
      customer.orders.load();
      sent();
    }

    Customer again = open().customers().find(customer.customerId).orElseThrow();
    sent();
    again.orders.add(new Order());
    assertThat(sent()).isEmpty();
    assertThat(again.orders.count()).isEqualTo(expected.orders.size() + 1);
  }

  @Entity(table = "Categories")
  static class Lean {
    @Column(primaryKey = true, generated = true)
    int categoryId;

    @Column String categoryName;
    @Column final Deferred<String> description = new Deferred<>();
    @Column final Deferred<byte[]> picture = new Deferred<>();
  }

  @Test
  void largeColumnsCanBeDeferred() {
    scratch.execute("UPDATE [Categories] SET [Description] = 'long'");
    Shop db = open();
    Table<Lean> table = db.table(Lean.class);
    List<Lean> all =
        table.where(c -> c.description.get().equals("long")).orderBy(c -> c.categoryId).toList();
    assertThat(sent())
        .singleElement()
        .asString()
        .startsWith("SELECT c.CategoryID, c.CategoryName FROM");
    assertThat(all.get(0).description.get())
        .isEqualTo(all.get(0).description.get())
        .isEqualTo("long");
    assertThat(sent()).singleElement().asString().doesNotContain("Picture");
    assertThat(db.changeSet().isEmpty()).isTrue();

    all.get(1).description.set(null);
    all.get(2).categoryName = "Renamed";
    var added = new Lean();
    added.categoryName = "New";
    added.picture.set(new byte[] {7});
    table.insertOnSubmit(added);
    db.submitChanges();
    assertThat(rows("SELECT [Description] FROM [Categories] ORDER BY [CategoryID]"))
        .containsExactly("long", "null", "long", "long", "long", "null");
    assertThat(open().table(Lean.class).untracked().single(c -> c.categoryId == 6).picture.get())
        .containsExactly(7);
    scratch.execute("UPDATE [Categories] SET [Description] = 'theirs'");
    all.get(0).categoryName = "Mine";
    assertThatThrownBy(db::submitChanges)
        .isInstanceOf(ChangeConflictException.class)
        .hasMessageContaining("[description]");
    assertThatThrownBy(() -> open(strict()).table(Lean.class).first().picture.get())
        .hasMessageContaining("Lean.picture");
  }
}
