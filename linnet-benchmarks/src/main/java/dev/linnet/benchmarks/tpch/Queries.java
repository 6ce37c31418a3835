package dev.linnet.benchmarks.tpch;

import dev.linnet.Condition;
import dev.linnet.DataContext;
import dev.linnet.Database;
import dev.linnet.Group;
import dev.linnet.Pair;
import dev.linnet.Query;
import dev.linnet.Sql;
import dev.linnet.benchmarks.tpch.Tables.Customer;
import dev.linnet.benchmarks.tpch.Tables.Line;
import dev.linnet.benchmarks.tpch.Tables.Order;
import dev.linnet.benchmarks.tpch.Tables.Part;
import dev.linnet.benchmarks.tpch.Tables.Supply;
import dev.linnet.benchmarks.tpch.Tables.Vendor;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;

/**
 * The queries, with the specification's validation parameters. Each yields rows as lists of the
 * published columns.
 */
@SuppressWarnings(
    "NullAway") // no column is nullable, and no aggregate that is compared is over nothing
final class Queries extends DataContext {
  record Shipment(String from, String to, int year) {}

  record Kind(String brand, String type, int size) {}

  record Pending(int orderKey, LocalDate date, int priority) {}

  Queries(Database database) {
    super(database);
  }

  Iterable<? extends List<?>> run(int number) {
    return List.<java.util.function.Supplier<Iterable<? extends List<?>>>>of(
            this::q1, this::q2, this::q3, this::q4, this::q5, this::q6, this::q7, this::q8,
            this::q9, this::q10, this::q11, this::q12, this::q13, this::q14, this::q15, this::q16,
            this::q17, this::q18, this::q19, this::q20, this::q21, this::q22)
        .get(number - 1)
        .get();
  }

  private Query<List<?>> q1() {
    return lines()
        .where(l -> !l.shipDate.isAfter(LocalDate.of(1998, 12, 1).minusDays(90)))
        .groupBy(l -> Pair.of(l.returnFlag, l.lineStatus))
        .orderBy(g -> g.key().first())
        .thenBy(g -> g.key().second())
        .select(
            g ->
                List.of(
                    g.key().first(),
                    g.key().second(),
                    g.sumDecimal(l -> l.quantity),
                    g.sumDecimal(l -> l.extendedPrice),
                    g.sumDecimal(Line::revenue),
                    g.sumDecimal(l -> l.revenue().multiply(BigDecimal.ONE.add(l.tax))),
                    g.averageDecimal(l -> l.quantity),
                    g.averageDecimal(l -> l.extendedPrice),
                    g.averageDecimal(l -> l.discount),
                    g.count()));
  }

  private Query<List<?>> q2() {
    Condition<Supply> european = s -> s.vendor.get().region().equals("EUROPE");
    return table(Part.class)
        .where(p -> p.size == 15 && p.type.endsWith("BRASS"))
        .selectMany(
            p ->
                p.supplies
                    .where(european)
                    .where(
                        s ->
                            s.supplyCost.compareTo(
                                    p.supplies.where(european).min(t -> t.supplyCost))
                                == 0),
            (p, s) -> Pair.of(p, s.vendor.get()))
        .orderByDescending(x -> x.second().acctBal)
        .thenBy(x -> x.second().country())
        .thenBy(x -> x.second().name)
        .thenBy(x -> x.first().partKey)
        .take(100)
        .select(
            x -> {
              Vendor v = x.second();
              return List.of(
                  v.acctBal,
                  v.name,
                  v.country(),
                  x.first().partKey,
                  x.first().mfgr,
                  v.address,
                  v.phone,
                  v.comment);
            });
  }

  private Query<List<?>> q3() {
    var day = LocalDate.of(1995, 3, 15);
    return lines()
        .where(
            l ->
                l.order.get().customer.get().mktSegment.equals("BUILDING")
                    && l.order.get().orderDate.isBefore(day)
                    && l.shipDate.isAfter(day))
        .groupBy(l -> new Pending(l.orderKey, l.order.get().orderDate, l.order.get().shipPriority))
        .orderByDescending(g -> g.sumDecimal(Line::revenue))
        .thenBy(g -> g.key().date())
        .take(10)
        .select(
            g ->
                List.of(
                    g.key().orderKey(),
                    g.sumDecimal(Line::revenue),
                    g.key().date(),
                    g.key().priority()));
  }

  private Query<List<?>> q4() {
    return table(Order.class)
        .where(o -> within(o.orderDate, 1993, 7, 3) && o.lines.any(Line::isLate))
        .groupBy(o -> o.orderPriority)
        .orderBy(Group::key)
        .select(g -> List.of(g.key(), g.count()));
  }

  private Query<List<?>> q5() {
    return lines()
        .where(
            l ->
                l.vendor.get().region().equals("ASIA")
                    && l.order.get().customer.get().nationKey == l.vendor.get().nationKey
                    && within(l.order.get().orderDate, 1994, 1, 12))
        .groupBy(l -> l.vendor.get().country())
        .orderByDescending(g -> g.sumDecimal(Line::revenue))
        .select(g -> List.of(g.key(), g.sumDecimal(Line::revenue)));
  }

  private List<List<?>> q6() {
    return one(
        lines()
            .where(
                l ->
                    within(l.shipDate, 1994, 1, 12)
                        && between(l.discount, "0.05", "0.07")
                        && l.quantity.compareTo(BigDecimal.valueOf(24)) < 0)
            .sumDecimal(l -> l.extendedPrice.multiply(l.discount)));
  }

  private Query<List<?>> q7() {
    return lines()
        .where(l -> within(l.shipDate, 1995, 1, 24))
        .select(
            l ->
                Pair.of(
                    new Shipment(
                        l.vendor.get().country(),
                        l.order.get().customer.get().country(),
                        l.shipDate.getYear()),
                    l.revenue()))
        .where(
            x ->
                (x.first().from().equals("FRANCE") && x.first().to().equals("GERMANY"))
                    || (x.first().from().equals("GERMANY") && x.first().to().equals("FRANCE")))
        .groupBy(Pair::first)
        .orderBy(g -> g.key().from())
        .thenBy(g -> g.key().to())
        .thenBy(g -> g.key().year())
        .select(
            g -> List.of(g.key().from(), g.key().to(), g.key().year(), g.sumDecimal(Pair::second)));
  }

  private Query<List<?>> q8() {
    return lines()
        .where(
            l ->
                l.part.get().type.equals("ECONOMY ANODIZED STEEL")
                    && l.order.get().customer.get().region().equals("AMERICA")
                    && within(l.order.get().orderDate, 1995, 1, 24))
        .groupBy(l -> l.order.get().orderDate.getYear())
        .orderBy(Group::key)
        .select(
            g ->
                List.of(
                    g.key(),
                    g.where(l -> l.vendor.get().country().equals("BRAZIL"))
                        .sumDecimal(Line::revenue)
                        .divide(g.sumDecimal(Line::revenue), 8, RoundingMode.HALF_UP)));
  }

  private Query<List<?>> q9() {
    return lines()
        .where(l -> l.part.get().name.contains("green"))
        .groupBy(l -> Pair.of(l.vendor.get().country(), l.order.get().orderDate.getYear()))
        .orderBy(g -> g.key().first())
        .thenByDescending(g -> g.key().second())
        .select(
            g ->
                List.of(
                    g.key().first(),
                    g.key().second(),
                    g.sumDecimal(
                        l ->
                            l.revenue().subtract(l.supply.get().supplyCost.multiply(l.quantity)))));
  }

  private Query<List<?>> q10() {
    return lines()
        .where(l -> l.returnFlag.equals("R") && within(l.order.get().orderDate, 1993, 10, 3))
        .groupBy(l -> l.order.get().customer.get())
        .orderByDescending(g -> g.sumDecimal(Line::revenue))
        .take(20)
        .select(
            g -> {
              Customer c = g.key();
              return List.of(
                  c.custKey,
                  c.name,
                  g.sumDecimal(Line::revenue),
                  c.acctBal,
                  c.country(),
                  c.address,
                  c.phone,
                  c.comment);
            });
  }

  private Query<List<?>> q11() {
    Query<Supply> german =
        table(Supply.class).where(s -> s.vendor.get().country().equals("GERMANY"));
    return german
        .groupBy(s -> s.partKey)
        .where(
            g ->
                g.sumDecimal(Supply::value)
                        .compareTo(
                            german.sumDecimal(Supply::value).multiply(new BigDecimal("0.0001")))
                    > 0)
        .orderByDescending(g -> g.sumDecimal(Supply::value))
        .select(g -> List.of(g.key(), g.sumDecimal(Supply::value)));
  }

  private Query<List<?>> q12() {
    Condition<Line> urgent =
        l ->
            l.order.get().orderPriority.equals("1-URGENT")
                || l.order.get().orderPriority.equals("2-HIGH");
    return lines()
        .where(
            l ->
                List.of("MAIL", "SHIP").contains(l.shipMode)
                    && l.isLate()
                    && l.shipDate.isBefore(l.commitDate)
                    && within(l.receiptDate, 1994, 1, 12))
        .groupBy(l -> l.shipMode)
        .orderBy(Group::key)
        .select(g -> List.of(g.key(), g.count(urgent), g.count(urgent.negate())));
  }

  private Query<List<?>> q13() {
    return table(Customer.class)
        .leftJoin(
            table(Order.class).where(o -> !Sql.like(o.comment, "%special%requests%")),
            c -> c.custKey,
            o -> o.custKey,
            Pair::of)
        .groupBy(x -> x.first().custKey)
        .groupBy(g -> g.count(x -> x.second() != null))
        .orderByDescending(g -> g.count())
        .thenByDescending(Group::key)
        .select(g -> List.of(g.key(), g.count()));
  }

  private Query<List<?>> q14() {
    return lines()
        .where(l -> within(l.shipDate, 1995, 9, 1))
        .groupBy(l -> 1)
        .select(
            g ->
                List.of(
                    g.where(l -> l.part.get().type.startsWith("PROMO"))
                        .sumDecimal(Line::revenue)
                        .multiply(BigDecimal.valueOf(100))
                        .divide(g.sumDecimal(Line::revenue), 8, RoundingMode.HALF_UP)));
  }

  private Query<List<?>> q15() {
    Query<Pair<Integer, BigDecimal>> revenue =
        lines()
            .where(l -> within(l.shipDate, 1996, 1, 3))
            .groupBy(l -> l.suppKey)
            .select(g -> Pair.of(g.key(), g.sumDecimal(Line::revenue)));
    return table(Vendor.class)
        .join(
            revenue.where(r -> r.second().compareTo(revenue.max(Pair::second)) == 0),
            v -> v.suppKey,
            Pair::first,
            Pair::of)
        .orderBy(x -> x.first().suppKey)
        .select(
            x ->
                List.of(
                    x.first().suppKey,
                    x.first().name,
                    x.first().address,
                    x.first().phone,
                    x.second().second()));
  }

  private Query<List<?>> q16() {
    return table(Supply.class)
        .where(
            s -> {
              Part p = s.part.get();
              return !p.brand.equals("Brand#45")
                  && !p.type.startsWith("MEDIUM POLISHED")
                  && List.of(49, 14, 23, 45, 19, 3, 36, 9).contains(p.size)
                  && !Sql.like(s.vendor.get().comment, "%Customer%Complaints%");
            })
        .groupBy(s -> new Kind(s.part.get().brand, s.part.get().type, s.part.get().size))
        .select(g -> Pair.of(g.key(), g.select(s -> s.suppKey).distinct().count()))
        .orderByDescending(Pair::second)
        .thenBy(x -> x.first().brand())
        .thenBy(x -> x.first().type())
        .thenBy(x -> x.first().size())
        .select(x -> List.of(x.first().brand(), x.first().type(), x.first().size(), x.second()));
  }

  private List<List<?>> q17() {
    BigDecimal total =
        table(Part.class)
            .where(p -> p.brand.equals("Brand#23") && p.container.equals("MED BOX"))
            .selectMany(
                p ->
                    p.lines.where(
                        l ->
                            l.quantity.compareTo(
                                    p.lines
                                        .averageDecimal(m -> m.quantity)
                                        .multiply(new BigDecimal("0.2")))
                                < 0))
            .sumDecimal(l -> l.extendedPrice);
    return one(total.divide(BigDecimal.valueOf(7), 8, RoundingMode.HALF_UP));
  }

  private Query<List<?>> q18() {
    return lines()
        .groupBy(l -> l.orderKey)
        .where(g -> g.sumDecimal(l -> l.quantity).compareTo(BigDecimal.valueOf(300)) > 0)
        .join(
            table(Order.class),
            Group::key,
            o -> o.orderKey,
            (g, o) -> Pair.of(o, g.sumDecimal(l -> l.quantity)))
        .orderByDescending(x -> x.first().totalPrice)
        .thenBy(x -> x.first().orderDate)
        .take(100)
        .select(
            x ->
                List.of(
                    x.first().customer.get().name,
                    x.first().custKey,
                    x.first().orderKey,
                    x.first().orderDate,
                    x.first().totalPrice,
                    x.second()));
  }

  private List<List<?>> q19() {
    return one(
        lines()
            .where(
                l ->
                    List.of("AIR", "AIR REG").contains(l.shipMode)
                        && l.shipInstruct.equals("DELIVER IN PERSON")
                        && (sold(
                                l,
                                "Brand#12",
                                List.of("SM CASE", "SM BOX", "SM PACK", "SM PKG"),
                                1,
                                5)
                            || sold(
                                l,
                                "Brand#23",
                                List.of("MED BAG", "MED BOX", "MED PKG", "MED PACK"),
                                10,
                                10)
                            || sold(
                                l,
                                "Brand#34",
                                List.of("LG CASE", "LG BOX", "LG PACK", "LG PKG"),
                                20,
                                15)))
            .sumDecimal(Line::revenue));
  }

  private Query<List<?>> q20() {
    return table(Vendor.class)
        .where(
            v ->
                v.country().equals("CANADA")
                    && v.supplies.any(
                        s -> {
                          Query<Line> shipped = s.lines.where(l -> within(l.shipDate, 1994, 1, 12));
                          return s.part.get().name.startsWith("forest")
                              && shipped.any()
                              && BigDecimal.valueOf(s.availQty * 2L)
                                      .compareTo(shipped.sumDecimal(l -> l.quantity))
                                  > 0;
                        }))
        .orderBy(v -> v.name)
        .select(v -> List.of(v.name, v.address));
  }

  private Query<List<?>> q21() {
    return lines()
        .where(
            l -> {
              Query<Line> others =
                  lines().where(m -> m.orderKey == l.orderKey && m.suppKey != l.suppKey);
              return l.vendor.get().country().equals("SAUDI ARABIA")
                  && l.order.get().orderStatus.equals("F")
                  && l.isLate()
                  && others.any()
                  && !others.any(Line::isLate);
            })
        .groupBy(l -> l.vendor.get().name)
        .orderByDescending(g -> g.count())
        .thenBy(Group::key)
        .take(100)
        .select(g -> List.of(g.key(), g.count()));
  }

  private Query<List<?>> q22() {
    Query<Customer> abroad =
        table(Customer.class)
            .where(
                c ->
                    List.of("13", "31", "23", "29", "30", "18", "17")
                        .contains(c.phone.substring(0, 2)));
    return abroad
        .where(
            c ->
                c.acctBal.compareTo(
                            abroad
                                .where(d -> d.acctBal.signum() > 0)
                                .averageDecimal(d -> d.acctBal))
                        > 0
                    && c.orders.isEmpty())
        .groupBy(c -> c.phone.substring(0, 2))
        .orderBy(Group::key)
        .select(g -> List.of(g.key(), g.count(), g.sumDecimal(c -> c.acctBal)));
  }

  private Query<Line> lines() {
    return table(Line.class);
  }

  private static boolean within(LocalDate day, int year, int month, int months) {
    LocalDate start = LocalDate.of(year, month, 1);
    return !day.isBefore(start) && day.isBefore(start.plusMonths(months));
  }

  private static boolean between(BigDecimal value, Object least, Object most) {
    return value.compareTo(new BigDecimal(least.toString())) >= 0
        && value.compareTo(new BigDecimal(most.toString())) <= 0;
  }

  private static boolean sold(Line l, String brand, List<String> containers, int least, int size) {
    Part p = l.part.get();
    return p.brand.equals(brand)
        && containers.contains(p.container)
        && between(l.quantity, least, least + 10)
        && p.size >= 1
        && p.size <= size;
  }

  private static List<List<?>> one(BigDecimal value) {
    return List.of(List.of(value));
  }
}
