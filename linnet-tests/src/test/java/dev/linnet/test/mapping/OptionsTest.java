package dev.linnet.test.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.linnet.Database;
import dev.linnet.EntitySet;
import dev.linnet.LoadOptions;
import dev.linnet.ModifiedMember;
import dev.linnet.Pair;
import dev.linnet.Query;
import dev.linnet.Scope;
import dev.linnet.StatementListener;
import dev.linnet.TranslationException;
import dev.linnet.mapping.Association;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;
import dev.linnet.mapping.MetaColumn;
import dev.linnet.mapping.MetaTable;
import dev.linnet.sample.Customer;
import dev.linnet.sample.Order;
import dev.linnet.sample.OrderDetail;
import dev.linnet.sample.Shipper;
import dev.linnet.sample.Shop;
import dev.linnet.test.support.Plain;
import dev.linnet.test.support.WriteSuite;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class OptionsTest extends WriteSuite {
  record Money(long cents) implements Comparable<Money> {
    boolean isLarge() {
      return cents > 500;
    }

    @Override
    public int compareTo(Money other) {
      return Long.compare(cents, other.cents);
    }
  }

  enum Status {
    OPEN("z"),
    SHUT("a");

    final String code;

    Status(String code) {
      this.code = code;
    }
  }

  @Entity(table = "bill")
  static class Bill {
    @Column(primaryKey = true)
    int id;

    @Column Money total;
    @Column Status status;

    @Column(name = "id", readOnly = true)
    long number;

    @Column(dbType = "nvarchar(10)")
    String title;

    String hidden;

    @Column(name = "note", storage = "hidden")
    String getNote() {
      throw new IllegalStateException("neither reading nor querying may run this");
    }
  }

  @Test
  void convertersStorageAndReadOnly() {
    Database on =
        build(
            b ->
                b.converter(Money.class, Long.class, Money::cents, Money::new)
                    .converter(
                        Status.class,
                        String.class,
                        s -> s.code,
                        code -> code.equals("z") ? Status.OPEN : Status.SHUT));
    on.schema(Bill.class).createTables();
    Shop writer = open(on);
    var bills = new ArrayList<Bill>();
    for (int id = 1; id <= 4; id++) {
      var bill = new Bill();
      bill.id = id;
      bill.total = new Money(300L * (id % 3));
      bill.status = Status.values()[id % 2];
      bill.hidden = "n" + id;
      bills.add(bill);
    }
    writer.table(Bill.class).insertAllOnSubmit(bills);
    writer.submitChanges();
    assertThat(rows("SELECT [total], [status], [note] FROM [bill] WHERE [id] = 2"))
        .containsExactly("600,z,n2");
    assertThat(bills.get(1).number).isEqualTo(2);

    var some = new Money(300);
    List<Function<Query<Bill>, Object>> queries =
        List.of(
            q -> q,
            q -> q.where(b -> b.total.equals(some) || b.status == Status.OPEN),
            q ->
                q.where(b -> b.total.isLarge() || b.total.compareTo(some) < 0).select(b -> b.total),
            q ->
                q.where(b -> List.of(some).contains(b.total))
                    .select(b -> b.id > 1 ? b.total : new Money(1)),
            q ->
                q.groupBy(b -> b.total)
                    .select(g -> Pair.of(g.key(), g.sumLong(b -> b.total.cents())))
                    .orderBy(p -> p.first().cents()),
            q -> q.orderBy(b -> b.status).select(b -> b.status.name() + b.status.code));
    for (var query : queries)
      assertThat(Plain.of(query.apply(open(on).table(Bill.class).orderBy(b -> b.id)), true))
          .isEqualTo(Plain.of(query.apply(Query.of(bills)), true));

    Shop db = open(on);
    assertThatThrownBy(() -> db.table(Bill.class).orderBy(b -> b.total).toList())
        .isInstanceOf(TranslationException.class)
        .hasMessageContaining("members");
    db.table(Bill.class).executeUpdate(b -> b.total = new Money(b.total.cents() + 1));
    Bill bill = db.table(Bill.class).single(b -> b.getNote().equals("n1"));
    bill.total = some;
    assertThat(db.table(Bill.class).modifiedMembers(bill))
        .containsExactly(new ModifiedMember("total", new Money(301), some));
    assertThat(
            db.executeQuery(
                Money.class,
                scratch.quoted("SELECT [total] FROM [bill] WHERE [status] = {0} ORDER BY 1"),
                Status.SHUT))
        .containsExactly(new Money(1), new Money(301));
    bill.number = 9;
    assertThatThrownBy(db::submitChanges).hasMessageContainingAll("Bill.number", "read-only");
  }

  @Entity(table = "Shippers")
  record Carrier(
      @Column(primaryKey = true) int shipperId,
      @Column String companyName,
      @Association(otherKey = "shipVia") EntitySet<Order> orders) {}

  @Test
  void recordsAreReadOnlyEntities() {
    loadShop();
    Shop db = open();
    Carrier busy =
        db.table(Carrier.class)
            .single(c -> c.companyName().equals("Swift") && c.orders().size() > 1);
    assertThat(busy.orders()).hasSize((int) db.orders().count(o -> o.shipVia == 1));
    assertThatThrownBy(() -> db.table(Carrier.class).deleteOnSubmit(busy))
        .hasMessageContaining("record");
  }

  @Test
  void theMetamodel() {
    MetaTable orders = database.mapping(OrderDetail.class);
    assertThat(orders.name()).isEqualTo("Order Details");
    assertThat(orders.columns().stream().filter(MetaColumn::primaryKey).map(MetaColumn::member))
        .containsExactly("orderId", "productId");
    assertThat(
            orders.associations().stream()
                .map(a -> a.member() + ":" + a.target().getSimpleName() + ":" + a.deleteOnNull()))
        .containsExactly("order:Order:true", "product:Product:false");
    assertThat(database.mapping(InheritanceTest.Taxi.class).codes())
        .containsEntry("T", InheritanceTest.Taxi.class)
        .hasSize(4);
    assertThatThrownBy(() -> orders.columns().clear())
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void aScopeBindsAContextToItsThread() {
    loadShop();
    Database on =
        build(b -> b.loadOptions(new LoadOptions().loadWith(Shipper.class, s -> s.orders)));
    Scope<Shop> main = on.scope(Shop::new);
    Scope<Shop> reports = on.scope("reports", Shop::new);
    var seen = new ArrayList<Shop>();
    assertThatThrownBy(
            () ->
                main.run(
                    db -> {
                      seen.add(db);
                      assertThat(on.scope(Shop::new).<Shop>call(inner -> inner))
                          .isSameAs(main.current())
                          .isSameAs(db);
                      reports.run(
                          other -> assertThat(reports.current()).isNotSameAs(main.current()));
                      assertThat(db.shippers().first().orders.isLoaded()).isTrue();
                      assertThatThrownBy(() -> CompletableFuture.supplyAsync(main::current).join())
                          .hasMessageContaining("no block");
                      throw new IllegalStateException("end");
                    }))
        .hasMessage("end");
    assertThatThrownBy(main::current).hasMessageContaining("no block");
    assertThatThrownBy(() -> seen.get(0).shippers().count()).hasMessageContaining("closed");
  }

  @Test
  void aListenerHearsOfEachStatement() {
    loadShop();
    for (boolean values : List.of(false, true)) {
      var events = new ArrayList<StatementListener.Event>();
      Shop db = open(build(b -> b.logParameters(values).listener(events::add)));
      String country = "UK";
      List<Customer> found = db.customers().where(c -> c.country.equals(country)).toList();
      found.forEach(c -> c.phone += "0");
      db.submitChanges();
      assertThat(db.orders().stream().count()).isEqualTo(70);
      assertThatThrownBy(() -> db.executeCommand("DELETE FROM nothing_there"))
          .isSameAs(events.get(events.size() - 1).failure());
      assertThat(events)
          .extracting(e -> e.sql().substring(0, 6) + e.rows())
          .containsExactly("SELECT" + found.size(), "UPDATE" + found.size(), "SELECT70", "DELETE0");
      assertThat(events).allMatch(e -> e.duration().compareTo(Duration.ZERO) > 0);
      assertThat(events.get(0).parameters()).isEqualTo(values ? List.of("UK") : List.of());
    }
  }
}
