package dev.linnet.test.loading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.linnet.Condition;
import dev.linnet.DeferredLoading;
import dev.linnet.EntityRef;
import dev.linnet.EntitySet;
import dev.linnet.LoadOptions;
import dev.linnet.Selector;
import dev.linnet.Table;
import dev.linnet.mapping.Association;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;
import dev.linnet.mapping.Inheritance;
import dev.linnet.sample.Shop;
import dev.linnet.test.support.WriteSuite;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * Classes as people and Lombok write them, and sets that give one answer whether they are loaded or
 * not.
 */
class HabitsTest extends WriteSuite {
  @Entity(table = "buyer")
  static class Buyer {
    @Column(primaryKey = true)
    int id;

    @Column String name;

    @Column String nick;

    @Association(otherKey = "buyerId")
    final EntitySet<Sale> sales = EntitySet.of(this, s -> s.buyer);

    List<Sale> getSales() {
      return Collections.unmodifiableList(sales);
    }

    void setName(String name) {
      if (name == null) throw new NullPointerException("name");
      this.name = name;
    }

    Buyer nick(String value) {
      nick = value;
      return this;
    }
  }

  @Entity(table = "sale")
  @Inheritance(code = "S", type = Sale.class, isDefault = true)
  @Inheritance(code = "G", type = Gift.class)
  static class Sale {
    @Column(primaryKey = true)
    int id;

    @Column(discriminator = true)
    String kind;

    @Column Integer buyerId;

    @Column String city;

    @Column BigDecimal total;

    @Column Integer count;

    @Association(thisKey = "buyerId", foreignKey = true)
    final EntityRef<Buyer> buyer = EntityRef.of(this, b -> b.sales);

    boolean isIn(String wanted) {
      return city.equals(wanted);
    }
  }

  static class Gift extends Sale {}

  record View(int id, String name, long sales) {
    View(Buyer buyer) {
      this(buyer.id, buyer.name, buyer.sales.count(s -> s.id > 0));
    }

    static Builder builder() {
      return new Builder();
    }
  }

  static class Builder {
    private int id;
    private String name;
    private long sales;

    Builder id(int value) {
      id = value;
      return this;
    }

    Builder name(String value) {
      if (value == null) throw new NullPointerException("name");
      name = value;
      return this;
    }

    Builder sales(long value) {
      sales = value;
      return this;
    }

    View build() {
      return new View(id, name, sales);
    }
  }

  @BeforeEach
  void create() {
    scratch.table("[buyer] ([id] int PRIMARY KEY, [name] varchar(9), [nick] varchar(9))");
    scratch.table(
        "[sale] ([id] int PRIMARY KEY, [kind] varchar(1), [buyerId] int, [city] varchar(9), [total] decimal(10, 4), [count] int)");
    scratch.execute("INSERT INTO [buyer] VALUES (1, 'c', 'x'), (2, 'b', NULL), (3, 'a', 'z')");
    scratch.execute(
        "INSERT INTO [sale] VALUES (3, 'S', 1, NULL, NULL, NULL), (2, 'G', 1, 'Oslo', 4, 2), (1, 'S', 1, 'Oslo', 2.5, 5), (4, 'G', 2, 'Bern', 1, 1)");
  }

  @Test
  void aBuilderCanBeSortedBy() {
    Table<Buyer> buyers = open().table(Buyer.class);
    List<Selector<Buyer, View>> ways =
        List.of(
            b -> View.builder().sales(7).id(b.id).name(b.name).build(),
            b -> {
              Builder builder = View.builder();
              builder.id(b.id).sales(7);
              if (b.id > 0) builder.name(b.name);
              return builder.build();
            });
    for (Selector<Buyer, View> way : ways)
      assertThat(buyers.select(way).orderBy(View::name).first()).isEqualTo(new View(3, "a", 7));
    assertThatThrownBy(() -> buyers.select(b -> View.builder().name(b.nick).build()).toList())
        .hasMessage("name");
  }

  @Test
  void anUpdateTakesChainedSettersAndRunsTheirChecks() {
    Table<Buyer> buyers = open().table(Buyer.class);
    buyers.where(b -> b.id == 1).executeUpdate(b -> b.nick("y").setName("new"));
    assertThatThrownBy(() -> buyers.executeUpdate(b -> b.setName(b.nick))).hasMessage("name");
    String none = null;
    assertThatThrownBy(() -> buyers.executeUpdate(b -> b.setName(none))).hasMessage("name");
    buyers.where(b -> b.id == 3).executeUpdate(b -> b.setName(b.nick));
    assertThat(rows("SELECT [name] FROM [buyer] ORDER BY [id]")).containsExactly("new", "b", "z");
    assertThat(rows("SELECT [nick] FROM [buyer] WHERE [id] = 1")).containsExactly("y");
  }

  @Test
  void viewsUnboxingReferencesAndListsOfSeveralClasses() {
    Shop db = open();
    assertThat(
            db.table(Buyer.class)
                .where(
                    b ->
                        b.getSales().size() > 1
                            && new ArrayList<>(b.sales).stream().anyMatch(s -> s.id == 2))
                .select(b -> b.id)
                .toList())
        .containsExactly(1);
    List<Sale> view = db.table(Buyer.class).where(b -> b.id == 2).select(Buyer::getSales).single();
    assertThatThrownBy(view::clear).isInstanceOf(UnsupportedOperationException.class);
    assertThat(db.table(Sale.class).select(s -> s.id).sumLong(Integer::longValue)).isEqualTo(10);
    List<Sale> some = db.table(Sale.class).where(s -> s.id < 3).toList();
    assertThat(db.table(Sale.class).where(s -> !some.contains(s)).select(s -> s.id).toList())
        .containsExactlyInAnyOrder(3, 4);
  }

  @Test
  void theLastSelectLoadsInBatches() {
    assertThat(open().table(Buyer.class).orderBy(b -> b.id).select(View::new).toList())
        .extracting(View::sales)
        .containsExactly(3L, 1L, 0L);
    assertThat(sent()).hasSize(2);
  }

  @Test
  @SuppressWarnings({"StringEquality", "BigDecimalEquals"})
  void aSetGivesOneAnswerLoadedOrNot() {
    String city = "Oslo";
    var total = new BigDecimal("2.50");
    Sale twin = open().table(Sale.class).find(2).orElseThrow();
    Condition<Sale> large = s -> s.count > 2;
    List<Function<EntitySet<Sale>, Object>> questions =
        List.of(
            sales -> sales.count(s -> s.city == city),
            sales -> sales.count(s -> s.total.equals(total)),
            sales -> sales.count(s -> !s.isIn(city)),
            sales -> sales.count(s -> s == twin),
            sales -> sales.count(large.negate().and(s -> s.city.length() < 9)),
            sales -> sales.sumLong(s -> s.count),
            sales -> sales.average(s -> s.count),
            sales -> sales.select(s -> s.city.toUpperCase(Locale.ROOT)).toList(),
            sales -> sales.orderBy(s -> s.city).select(s -> s.id).toList(),
            sales -> sales.first().id,
            sales -> sales.count(s -> Integer.parseInt(s.city) > 0),
            sales -> sales.sumDouble(s -> Math.sqrt(s.count - 3)),
            sales -> sales.count(s -> List.of(total).contains(s.total)),
            sales ->
                sales
                    .groupBy(s -> s.buyerId)
                    .select(g -> g.sumLong(s -> s.count) + g.stream().mapToInt(s -> s.count).sum())
                    .toList());
    EntitySet<Sale> sales = open().table(Buyer.class).find(1).orElseThrow().sales;
    List<Object> inSql = questions.stream().map(question -> question.apply(sales)).toList();
    assertThat(sales.isLoaded()).isFalse();
    assertThat(inSql).startsWith(2L, 1L, 1L, 1L, 1L, 7L, 3.5);
    sales.load();
    sent();
    assertThat(questions.stream().map(question -> question.apply(sales)))
        .containsExactlyElementsOf(inSql);
    assertThat(sales.count(s -> String.valueOf(s.city).matches("O.*"))).isEqualTo(2);
    assertThat(
            sales.count(
                s -> {
                  int n = 0;
                  for (int i = 0; i < s.id; i++) n += i;
                  return n > 0;
                }))
        .isEqualTo(2);
    assertThat(sent()).isEmpty();
    assertThat(sales.where(s -> s.city == null).executeDelete()).isOne();
  }

  @Test
  void anOperatorOnASetThatIsNotLoadedIsAQueryInEveryMode() {
    for (DeferredLoading mode : DeferredLoading.values()) {
      Shop db = open();
      db.setLoadOptions(new LoadOptions().deferredLoading(mode));
      EntitySet<Sale> sales = db.table(Buyer.class).find(1).orElseThrow().sales;
      assertThat(sales.count()).isEqualTo(3);
      assertThat(sales.isLoaded()).isFalse();
    }
  }

  @Test
  void aNestedCollectionHasTheOrderOfTheLoadedSet() {
    Shop db = open();
    // PostgreSQL moves a changed row to the end of its table.
    db.table(Sale.class).where(s -> s.id == 1).executeUpdate(s -> s.total = BigDecimal.ONE);
    assertThat(
            db.table(Buyer.class)
                .where(b -> b.id == 1)
                .select(b -> b.sales.stream().map(s -> s.id).toList())
                .single())
        .containsExactly(1, 2, 3);
  }
}
