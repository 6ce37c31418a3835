package dev.linnet.test.query;

import dev.linnet.Pair;
import dev.linnet.Query;
import dev.linnet.sample.Shop;
import dev.linnet.test.support.QuerySuite;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class JoinTest extends QuerySuite {
  record Place(String city, String country) {}

  record Tag(String note, int constant) {}

  @Test
  void selectMany() {
    check(db -> db.customers().where(c -> c.isIn("London")).selectMany(c -> c.orders));
    check(
        db ->
            db.customers()
                .selectMany(c -> c.orders)
                .selectMany(o -> o.details, (o, d) -> Pair.of(o.customerId, d.total())));
    check(
        db ->
            db.shippers()
                .selectMany(s -> db.regions(), (s, r) -> s.companyName + r.regionDescription));
    check(
        db ->
            db.products()
                .selectMany(
                    p -> db.products().where(q -> q.unitsInStock > p.unitsInStock + 40),
                    (p, q) -> p.productId * 1000 + q.productId));
    check(db -> db.customers().selectMany(c -> Arrays.asList(c.city, c.country)));
    checkOrdered(
        db ->
            db.customers()
                .orderBy(c -> c.country)
                .selectMany(c -> c.orders.orderByDescending(o -> o.orderId))
                .select(o -> o.orderId));
  }

  @Test
  void pagingAndDistinctForEachParent() {
    check(
        db ->
            db.customers()
                .selectMany(
                    c ->
                        c.orders
                            .orderByDescending(o -> o.freight)
                            .thenBy(o -> o.orderId)
                            .skip(1)
                            .take(2)));
    check(
        db ->
            db.customers()
                .selectMany(
                    c -> c.orders.select(o -> o.shipVia).distinct(),
                    (c, via) -> Pair.of(c.customerId, via)));
    check(
        db ->
            db.customers()
                .selectMany(
                    c -> c.orders.select(o -> o.shipVia).distinct().orderBy(v -> v).take(2),
                    (c, via) -> Pair.of(c.customerId, via)));
    check(
        db ->
            db.customers()
                .selectMany(
                    c -> c.orders.groupBy(o -> o.shipVia).select(g -> Pair.of(c.city, g.count()))));
    check(
        db ->
            db.products()
                .selectMany(
                    p ->
                        db.products()
                            .where(q -> q.unitsInStock > p.unitsInStock)
                            .orderBy(q -> q.productId)
                            .take(2),
                    (p, q) -> p.productId * 1000 + q.productId));
    check(
        db ->
            db.employees()
                .selectMany(e -> e.orders.orderBy(o -> o.orderId).take(e.employeeId))
                .select(o -> o.orderId));
    check(
        db ->
            db.employees()
                .selectMany(
                    e -> e.reports.select(r -> r.city).union(e.orders.select(o -> o.shipCity)),
                    (e, city) -> e.employeeId + city));
  }

  @Test
  void joins() {
    check(
        db ->
            db.customers()
                .join(
                    db.orders(),
                    c -> c.customerId,
                    o -> o.customerId,
                    (c, o) -> Pair.of(c.city, o.orderId)));
    check(
        db ->
            db.customers()
                .join(
                    db.suppliers(),
                    c -> c.region,
                    s -> s.region,
                    (c, s) -> c.customerId + s.supplierId));
    check(
        db ->
            db.customers()
                .join(
                    db.suppliers(),
                    c -> new Place(c.region, c.country),
                    s -> new Place(s.region, s.country),
                    (c, s) -> c.customerId + s.supplierId));
    check(
        db ->
            db.employees()
                .join(
                    db.orders(), e -> e, o -> o.employee.get(), (e, o) -> e.lastName + o.orderId));
    check(
        db ->
            db.products()
                .orderBy(p -> p.productId)
                .take(9)
                .join(
                    db.products().select(p -> p.categoryId).distinct(),
                    p -> p.categoryId,
                    id -> id,
                    (p, id) -> p));
    check(
        db ->
            db.orders()
                .join(
                    db.customers(),
                    o -> o.employee.get().city,
                    c -> c.city,
                    (o, c) -> o.orderId + c.customerId));
  }

  @Test
  void aLeftJoinsMissingSideIsNull() {
    check(
        db -> db.customers().leftJoin(db.orders(), c -> c.customerId, o -> o.customerId, Pair::of));
    check(
        db ->
            db.customers()
                .leftJoin(
                    db.orders().where(o -> o.shippedDate == null),
                    c -> c.customerId,
                    o -> o.customerId,
                    (c, o) -> o == null ? c.customerId : "" + o.orderId));
    check(
        db ->
            db.customers()
                .leftJoin(
                    db.orders().select(o -> Pair.of(o.customerId, new Tag(o.shipRegion, 1))),
                    c -> c.customerId,
                    Pair::first,
                    (c, p) -> p));
    check(
        db ->
            db.customers()
                .leftJoin(
                    db.orders().select(o -> new Tag(o.customerId, 1)),
                    c -> c.customerId,
                    Tag::note,
                    (c, t) -> t.constant()),
        db ->
            db.customers()
                .leftJoin(
                    db.orders(),
                    c -> c.customerId,
                    o -> o.customerId,
                    (c, o) -> o == null ? null : 1));
    check(
        db ->
            db.customers()
                .leftJoin(db.orders(), c -> c.customerId, o -> o.customerId, Pair::of)
                .where(p -> p.second() == null)
                .select(Pair::first));
    check(
        db ->
            db.customers()
                .leftJoin(db.orders(), c -> c.city, o -> o.employee.get().city, (c, o) -> o)
                .select(o -> o == null ? -1 : o.details.size()));
    check(
        db ->
            db.customers()
                .leftJoin(db.orders(), c -> c.customerId, o -> o.customerId, (c, o) -> o)
                .selectMany(
                    o ->
                        db.shippers()
                            .where(s -> o == null || s.shipperId < o.orderId % 4)
                            .orderBy(s -> s.shipperId)
                            .take(1)));
  }

  @Test
  void groupJoins() {
    check(
        db ->
            db.customers()
                .groupJoin(
                    db.orders(),
                    c -> c.customerId,
                    o -> o.customerId,
                    (c, orders) -> Pair.of(c.customerId, orders.count())));
    check(
        db ->
            db.customers()
                .groupJoin(db.suppliers(), c -> c.country, s -> s.country, Pair::of)
                .groupJoin(
                    db.employees(),
                    p -> p.first().city,
                    e -> e.city,
                    (p, staff) ->
                        List.of(
                            p.first().customerId,
                            p.second().count(),
                            staff.select(e -> e.lastName).toList())));
    check(
        db ->
            db.customers()
                .groupJoin(db.orders(), c -> c.customerId, o -> o.customerId, Pair::of)
                .selectMany(
                    p -> p.second().defaultIfEmpty(), (p, o) -> Pair.of(p.first().customerId, o)));
  }

  @Test
  void defaultIfEmpty() {
    check(db -> db.shippers().where(s -> s.shipperId < 0).defaultIfEmpty());
    checkOrdered(
        db ->
            db.shippers()
                .orderByDescending(s -> s.shipperId)
                .select(s -> s.shipperId + 1)
                .defaultIfEmpty());
    check(
        db ->
            db.customers()
                .selectMany(
                    c ->
                        c.orders
                            .orderBy(o -> o.orderId)
                            .take(1)
                            .select(o -> new Tag(c.city, 2))
                            .defaultIfEmpty()));
  }

  @Test
  void capturedCollectionsAsTables() {
    List<Tag> tags = List.of(new Tag("London", 1), new Tag("Berlin", 2), new Tag(null, 3));
    check(
        db ->
            db.customers()
                .join(Query.of(tags), c -> c.city, Tag::note, (c, t) -> Pair.of(c.customerId, t)));
    check(
        db ->
            db.customers()
                .where(
                    c ->
                        tags.stream()
                            .anyMatch(t -> Objects.equals(t.note(), c.city) && t.constant() > 1)));
    check(db -> db.customers().where(c -> tags.contains(new Tag(c.city, 1))));
    checkEmpty(
        db ->
            db.customers()
                .join(
                    Query.of(List.<Tag>of()), c -> c.city, Tag::note, (c, t) -> t.constant() + 1));
  }

  @Test
  void setOperators() {
    check(db -> cities(db).concat(db.suppliers().select(s -> s.city)));
    check(db -> cities(db).union(db.suppliers().select(s -> s.city)));
    check(db -> cities(db).intersect(db.suppliers().select(s -> s.city)));
    check(db -> cities(db).except(db.employees().select(e -> e.city)));
    check(
        db ->
            db.customers()
                .select(c -> new Place(c.region, "a"))
                .union(db.suppliers().select(s -> new Place(null, s.country)))
                .count());
    check(
        db ->
            db.customers()
                .where(c -> c.isIn("London"))
                .union(db.orders().select(o -> o.customer.get()))
                .where(c -> c == null || c.orders.size() > 3));
    check(
        db ->
            db.shippers()
                .<Object>select(s -> s)
                .concat(db.regions().<Object>select(r -> r.regionId)));
    check(
        db ->
            db.shippers()
                .select(s -> Pair.of(s.shipperId, s.orders.select(o -> o.orderId).toList()))
                .concat(db.regions().select(r -> Pair.of(-r.regionId, List.of(r.regionId)))));
  }

  @Test
  void setOperatorsKeepOrder() {
    checkOrdered(db -> ids(db).take(3).concat(ids(db).reverse().take(4)).skip(1));
    checkOrdered(db -> ids(db).take(9).reverse().union(ids(db).skip(5).take(9)));
    checkOrdered(
        db -> ids(db).reverse().intersect(db.orderDetails().select(d -> d.productId)).take(5));
    checkOrdered(db -> ids(db).select(id -> id % 7).except(db.shippers().select(s -> s.shipperId)));
  }

  private static Query<String> cities(Shop db) {
    return db.customers().select(c -> c.city);
  }

  private static Query<Integer> ids(Shop db) {
    return db.products().select(p -> p.productId).orderBy(id -> id);
  }
}
