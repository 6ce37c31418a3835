package dev.linnet.test.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.linnet.Database;
import dev.linnet.Deferred;
import dev.linnet.DeferredLoading;
import dev.linnet.EntityRef;
import dev.linnet.EntitySet;
import dev.linnet.LinnetException;
import dev.linnet.LoadOptions;
import dev.linnet.Pair;
import dev.linnet.Query;
import dev.linnet.RefreshMode;
import dev.linnet.mapping.Association;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;
import dev.linnet.mapping.Inheritance;
import dev.linnet.sample.Customer;
import dev.linnet.sample.Order;
import dev.linnet.sample.Shop;
import dev.linnet.test.support.WriteSuite;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Features of mapping and loading, used together. */
class CombinedTest extends WriteSuite {
  record Code(String text) {}

  @Entity(table = "folder")
  static class Folder {
    @Column(primaryKey = true)
    Code code;

    @Column(version = true)
    long version;

    @Column String name;
    @Column final Deferred<String> notes = new Deferred<>();

    @Association(otherKey = "folderCode")
    final EntitySet<Doc> docs = EntitySet.of(this, d -> d.folder);
  }

  @Entity(table = "doc")
  @Inheritance(code = "1", type = Doc.class, isDefault = true)
  @Inheritance(code = "2", type = Letter.class)
  static class Doc {
    @Column(primaryKey = true, generated = true)
    int id;

    @Column(discriminator = true)
    int kind;

    @Column Code folderCode;

    @Association(thisKey = "folderCode", foreignKey = true)
    final EntityRef<Folder> folder = EntityRef.of(this, f -> f.docs);
  }

  static class Letter extends Doc {
    @Column int pages;
    @Column final Deferred<byte[]> scan = new Deferred<>();
  }

  private Database filed() {
    Database on = build(b -> b.converter(Code.class, String.class, Code::text, Code::new));
    on.schema(Folder.class).createTables();
    Shop db = open(on);
    for (String code : List.of("a", "b")) {
      var folder = new Folder();
      folder.code = new Code(code);
      folder.notes.set("about " + code);
      var letter = new Letter();
      letter.pages = 3;
      letter.scan.set(new byte[] {1});
      folder.docs.addAll(List.of(new Doc(), letter));
      db.table(Folder.class).insertOnSubmit(folder);
    }
    db.submitChanges();
    sent();
    return on;
  }

  @Test
  void convertedKeysLinkAndLoad() {
    Database on = filed();
    Shop db = open(on);
    List<Doc> docs = db.table(Doc.class).orderBy(d -> d.id).toList();
    assertThat(docs)
        .extracting(d -> d.folder.get().code.text())
        .containsExactlyInAnyOrder("a", "a", "b", "b");
    Folder a = db.table(Folder.class).find(new Code("a")).orElseThrow();
    assertThat(sent()).hasSize(2);
    assertThat(a.docs.ofType(Letter.class).sumLong(l -> l.pages)).isEqualTo(3);
    assertThat(open(on).table(Folder.class).include(f -> f.docs).toList())
        .allMatch(f -> f.docs.isLoaded() && f.docs.size() == 2);
    docs.forEach(d -> d.folder.set(a));
    db.submitChanges();
    assertThat(rows("SELECT DISTINCT [folderCode] FROM [doc]")).containsExactly("a");
  }

  @Test
  void deferredColumnsSurviveWritesThatDoNotLoadThem() {
    Database on = filed();
    Shop db = open(on);
    Folder folder = db.table(Folder.class).first(f -> f.notes.get().endsWith("b"));
    folder.name = "renamed";
    Letter letter = folder.docs.ofType(Letter.class).single();
    letter.pages++;
    db.submitChanges();
    db.refresh(RefreshMode.OVERWRITE_CURRENT_VALUES, folder, letter);
    assertThat(folder.notes.get()).isEqualTo("about b");
    letter.scan.get()[0] = 9;
    db.submitChanges();
    db.close();

    Shop next = open(on);
    assertThat(next.table(Doc.class).ofType(Letter.class).single(l -> l.pages == 4).scan.get())
        .containsExactly(9);
    Folder other = next.table(Folder.class).find(new Code("a")).orElseThrow();
    next.close();
    other.name = "detached";
    Shop last = open(on);
    last.table(Folder.class).attachAsModified(other);
    last.submitChanges();
    assertThat(rows("SELECT [name], [notes] FROM [folder] ORDER BY 1"))
        .containsExactly("detached,about a", "renamed,about b");
  }

  @Test
  void setBasedWritesKeepToTheirSubclass() {
    Shop db = open(filed());
    assertThat(db.table(Doc.class).ofType(Letter.class).executeUpdate(l -> l.pages += 1))
        .isEqualTo(2);
    assertThat(
            db.table(Letter.class)
                .where(l -> l.folder.get().code.equals(new Code("a")))
                .executeDelete())
        .isEqualTo(1);
    assertThat(rows("SELECT [kind], [pages] FROM [doc] ORDER BY 1"))
        .containsExactly("1,null", "1,null", "2,4");
  }

  @Test
  void rawRowsOfAHierarchy() {
    Shop db = open(filed());
    List<Doc> docs =
        db.executeQuery(
            Doc.class,
            scratch.quoted(
                "SELECT * FROM [doc] WHERE [folderCode] = {0} OR [folderCode] = {0} OR [pages] = {1}"),
            new Code("a"),
            null);
    assertThat(docs)
        .extracting(Object::getClass)
        .containsExactlyInAnyOrder(Doc.class, Letter.class);
    assertThat(docs).allMatch(d -> d.folder.get().notes.get().equals("about a"));
    assertThat(db.changeSet().isEmpty()).isTrue();
  }

  @Test
  void includeWithEveryWayToRead() {
    loadShop();
    long orders = open().orders().count(o -> o.customerId != null);
    var strict = new LoadOptions().deferredLoading(DeferredLoading.ERROR);
    Database on = build(b -> b.loadOptions(strict));
    for (Database each : List.of(on, on.readOnly())) {
      Query<Customer> customers =
          open(each).customers().include(c -> c.orders.include(o -> o.employee.get()));
      try (Stream<Customer> all = customers.untracked().stream()) {
        assertThat(
                all.flatMap(c -> c.orders.stream())
                    .filter(o -> o.employee.get() != null || o.employeeId == null)
                    .count())
            .isEqualTo(orders);
      }
      assertThat(
              customers.select(c -> Pair.of(c.city, c)).toList().stream()
                  .mapToLong(p -> p.second().orders.size())
                  .sum())
          .isEqualTo(orders);
      assertThat(
              open(each)
                  .customers()
                  .include(c -> c.orders)
                  .groupBy(c -> c.country)
                  .toList()
                  .stream()
                  .flatMap(g -> g.toList().stream())
                  .mapToLong(c -> c.orders.size())
                  .sum())
          .isEqualTo(orders);
      assertThat(open(each).customers().include(c -> c.orders).count())
          .isEqualTo(customers.toList().size());
    }
  }

  @Test
  void aClosedContextLoadsNothing() {
    loadShop();
    Shop db = open();
    Order order = db.orders().first(o -> o.customerId != null);
    db.close();
    assertThatThrownBy(order.customer::get)
        .isInstanceOf(LinnetException.class)
        .hasMessageContaining("closed");
    assertThatThrownBy(order.details::size)
        .isInstanceOf(LinnetException.class)
        .hasMessageContaining("closed");
  }

  @Test
  void anUnloadedSetCountsWhatIsPending() {
    loadShop();
    Shop db = open();
    Customer customer = db.customers().first(c -> c.orders.size() > 2);
    long before = customer.orders.count();
    customer.orders.add(new Order());
    assertThat(customer.orders.count()).isEqualTo(before + 1);
    assertThat(customer.orders.where(o -> o.orderId == 0).toList()).hasSize(1);
  }
}
