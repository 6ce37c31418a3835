package dev.linnet.test.query;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linnet.Group;
import dev.linnet.Pair;
import dev.linnet.Query;
import dev.linnet.sample.Order;
import dev.linnet.sample.Shop;
import dev.linnet.test.support.QuerySuite;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;

class GroupTest extends QuerySuite {
  record Key(String country, Integer via) {}

  record Stats(Object key, long count, BigDecimal total, Double mean, LocalDateTime last) {}

  @Test
  void aggregates() {
    check(
        db ->
            db.orders()
                .groupBy(o -> o.shipVia)
                .select(
                    g ->
                        new Stats(
                            g.key(),
                            g.count(),
                            g.sumDecimal(o -> o.freight),
                            g.average(o -> o.employeeId),
                            g.max(o -> o.shippedDate))));
    check(
        db ->
            db.orders()
                .groupBy(o -> new Key(o.shipCountry, o.shipVia))
                .select(g -> Pair.of(g.key(), g.averageDecimal(o -> o.freight))));
    check(
        db ->
            db.orderDetails()
                .groupBy(d -> d.product.get().supplier.get())
                .select(
                    g -> Pair.of(g.key().companyName, g.sumLong(d -> d.order.get().employeeId))));
    check(
        db ->
            db.customers()
                .groupBy(c -> c.country)
                .select(g -> Pair.of(g.key(), g.sumLong(c -> c.orders.size()))));
    check(db -> db.orders().groupBy(o -> o.employee.get().city).select(g -> g.key()));
  }

  @Test
  void keysOfEveryKind() {
    int width = 7;
    check(db -> db.customers().groupBy(c -> c.region).select(g -> Pair.of(g.key(), g.count())));
    check(
        db ->
            db.orders()
                .groupBy(o -> o.shippedDate == null)
                .select(g -> Pair.of(g.key(), g.count())));
    check(db -> db.orders().groupBy(o -> "all").select(g -> Pair.of(g.key(), g.count())));
    check(
        db -> db.orders().groupBy(o -> o.orderId % width).select(g -> Pair.of(g.key(), g.count())));
    check(
        db -> db.orders().groupBy(o -> o.customer.get()).select(g -> Pair.of(g.key(), g.count())));
    checkEmpty(db -> db.orders().where(o -> o.orderId < 0).groupBy(o -> 1).select(g -> g.count()));
  }

  @Test
  void filteredAndDistinctAggregates() {
    check(
        db ->
            byCountry(db)
                .select(
                    g ->
                        List.of(
                            g.key(),
                            g.count(o -> o.shippedDate == null),
                            g.where(o -> o.employeeId > 2).sumDecimal(o -> o.freight))));
    check(
        db ->
            byCountry(db)
                .select(
                    g ->
                        List.of(
                            g.key(),
                            g.select(o -> o.shipRegion).distinct().count(),
                            g.select(o -> o.employeeId).distinct().sumLong(id -> id))));
    check(
        db ->
            byCountry(db)
                .select(
                    g ->
                        List.of(
                            g.key(),
                            g.any(o -> o.shippedDate == null),
                            g.all(o -> o.employeeId > 1))));
    check(
        db ->
            byCountry(db)
                .select(
                    g -> g.count(o -> o.freight.compareTo(g.averageDecimal(p -> p.freight)) > 0)));
    check(db -> byCountry(db).select(g -> g.sumLong(o -> g.key().length())));
    check(
        db ->
            byCountry(db)
                .select(
                    g ->
                        g.stream()
                            .filter(o -> o.employeeId > 1)
                            .mapToInt(o -> o.employeeId)
                            .sum()));
  }

  @Test
  void aGroupsAggregatesNeedNoSubquery() {
    onEach(
        (server, db) ->
            assertThat(
                    db.queryText(
                        byCountry(db)
                            .where(g -> g.count(o -> o.shipVia != null) > 3)
                            .orderBy(g -> g.sumDecimal(o -> o.freight))
                            .select(g -> g.key())))
                .containsOnlyOnce("SELECT")
                .contains("HAVING"));
  }

  @Test
  void furtherOperators() {
    checkOrdered(
        db ->
            byCountry(db)
                .where(g -> g.count() > 10)
                .orderByDescending(g -> g.count())
                .thenBy(g -> g.key())
                .take(3)
                .select(g -> g.key()));
    checkOrdered(
        db ->
            byCountry(db)
                .orderBy(g -> g.key())
                .take(3)
                .where(g -> g.count() > 10)
                .select(g -> g.sumDecimal(o -> o.freight)));
    check(
        db ->
            db.orders()
                .groupBy(o -> o.customerId)
                .groupBy(g -> g.count())
                .select(
                    g ->
                        List.of(g.key(), g.count(), g.sumLong(h -> h.sumLong(o -> o.employeeId)))));
    check(
        db ->
            byCountry(db)
                .join(
                    db.customers(),
                    g -> g.key(),
                    c -> c.country,
                    (g, c) -> Pair.of(c.customerId, g.count())));
    check(
        db ->
            byCountry(db).select(g -> db.customers().count(c -> c.orders.size() * 5L > g.count())));
    check(db -> Pair.of(byCountry(db).count(), byCountry(db).max(g -> g.count())));
    checkOrdered(
        db ->
            db.orders()
                .orderByDescending(o -> o.orderId)
                .groupBy(o -> o.shipCountry)
                .select(g -> Pair.of(g.key(), g.first().orderId)));
  }

  @Test
  void firstAndTopOfEachGroup() {
    check(
        db ->
            byCountry(db)
                .select(g -> g.orderByDescending(o -> o.freight).thenBy(o -> o.orderId).first()));
    check(
        db ->
            byCountry(db)
                .selectMany(g -> g.orderBy(o -> o.orderId).take(2))
                .select(o -> o.orderId));
    check(
        db ->
            db.orders()
                .groupBy(o -> o.shipRegion)
                .select(g -> g.orderBy(o -> o.orderId).select(o -> o.orderId).last()));
  }

  @Test
  void wholeGroups() {
    checkStatements(2, db -> db.products().orderBy(p -> p.productId).groupBy(p -> p.categoryId));
    checkStatements(
        3,
        db ->
            db.orders()
                .orderBy(o -> o.orderId)
                .groupBy(o -> new Key(o.shipCountry, o.shipVia))
                .groupBy(g -> g.key().via()));
    checkStatements(
        2,
        db ->
            db.products().orderBy(p -> p.productId).take(10).groupBy(p -> p.discontinued).first());
  }

  private static Query<Group<String, Order>> byCountry(Shop db) {
    return db.orders().groupBy(o -> o.shipCountry);
  }
}
