package dev.linnet.test.raw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.linnet.MappingException;
import dev.linnet.sample.Customer;
import dev.linnet.sample.Shipper;
import dev.linnet.sample.Shop;
import dev.linnet.test.support.Plain;
import dev.linnet.test.support.WriteSuite;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.Statement;
import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RawSqlTest extends WriteSuite {
  record Total(String customerId, int orders, BigDecimal freight, LocalDateTime lastOrder) {}

  @BeforeEach
  void load() {
    loadShop();
  }

  @Test
  void intoTrackedEntities() {
    Shop db = open();
    Customer held = db.customers().find("C0001").orElseThrow();
    List<Customer> found =
        db.executeQuery(
            Customer.class,
            scratch.quoted(
                "SELECT * FROM [Customers] /* {7} */ WHERE [City] = {1} AND [Country] <> '{0}' AND {0} > 1 ORDER BY 1 -- {8}"),
            2,
            "London");
    assertThat(found)
        .containsExactlyElementsOf(
            db.customers().where(c -> c.isIn("London")).orderBy(c -> c.customerId))
        .contains(held);
    sent();
    assertThat(found.stream().mapToInt(c -> c.orders.size()).sum()).isPositive();
    assertThat(sent()).hasSize(1);
    assertThat(
            db.executeQuery(
                Customer.class,
                scratch.quoted("SELECT * FROM [Customers] WHERE [City] = {0}"),
                "x' OR '1' = '1"))
        .isEmpty();
    assertThatThrownBy(() -> db.executeCommand("DELETE FROM x WHERE y = {1}", 1))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("{1}");
  }

  @Test
  void aPartlyReadEntityOverwritesNothing() {
    List<String> before =
        rows("SELECT [CompanyName], [Phone], [Country] FROM [Customers] ORDER BY [CustomerID]");
    Shop db = open();
    List<Customer> all =
        db.executeQuery(
            Customer.class, scratch.quoted("SELECT [City], [CustomerID] FROM [Customers]"));
    assertThat(sent()).hasSize(2);
    all.forEach(c -> c.city = "Changed");
    db.submitChanges();
    assertThat(
            rows(
                "SELECT [CompanyName], [Phone], [Country] FROM [Customers] WHERE [City] = 'Changed' ORDER BY [CustomerID]"))
        .isEqualTo(before);
  }

  @Test
  void anEntityWithoutAKeyOrARowIsNotTracked() {
    scratch.table("[old] ([ShipperID] int, [CompanyName] varchar(20), [Phone] varchar(20))");
    scratch.execute(
        "INSERT INTO [old] VALUES (77, 'Gone', '1'), (NULL, 'Nameless', '2'), (1, 'Kept', '3')");
    Shop db = open();
    Shipper held = db.shippers().find(1).orElseThrow();
    for (String columns : List.of("*", "[ShipperID], [CompanyName]")) {
      List<Shipper> found =
          db.executeQuery(
              Shipper.class,
              scratch.quoted("SELECT " + columns + " FROM [old] WHERE [ShipperID] > 0 ORDER BY 1"));
      assertThat(found.get(0)).isSameAs(held);
      assertThat(found.get(1).companyName + found.get(1).phone)
          .isEqualTo(columns.equals("*") ? "Gone1" : "Gonenull");
      found.get(1).companyName = "Changed";
      assertThat(db.shippers().find(77)).isEmpty();
    }
    List<Shipper> keyless =
        db.executeQuery(Shipper.class, scratch.quoted("SELECT [CompanyName] FROM [old]"));
    assertThat(keyless)
        .extracting(s -> s.companyName)
        .containsExactlyInAnyOrder("Gone", "Nameless", "Kept");
    keyless.get(0).phone = "Changed";
    assertThat(db.changeSet().isEmpty()).isTrue();

    sent();
    db.executeQuery(Shipper.class, scratch.quoted("SELECT s.* FROM [Shippers] s"));
    assertThat(sent()).as("whole rows of the entity's own table").hasSize(1);
    assertThatThrownBy(() -> db.executeQuery(Shipper.class, "SELECT 1 AS other"))
        .isInstanceOf(MappingException.class)
        .hasMessageContaining("none of which is a column of Shipper");
  }

  @Test
  void intoRecordsAndValues() {
    Shop db = open();
    String sql =
        scratch.quoted(
            "SELECT MAX([OrderDate]) AS last_order, ROUND(SUM([Freight]), 2) AS freight, COUNT(*) AS orders, [CustomerID], 1 AS unused FROM [Orders] GROUP BY [CustomerID]");
    Object expected =
        Plain.of(
            db.orders()
                .groupBy(o -> o.customerId)
                .select(
                    g ->
                        new Total(
                            g.key(),
                            (int) g.count(),
                            g.sumDecimal(o -> o.freight),
                            g.max(o -> o.orderDate))),
            false);
    assertThat(Plain.of(db.executeQuery(Total.class, sql), false)).isEqualTo(expected);
    List<Total> translated =
        scratch.use(
            connection -> {
              try (Statement statement = connection.createStatement();
                  ResultSet rows = statement.executeQuery(sql)) {
                List<Total> totals = db.translate(Total.class, rows);
                assertThat(rows.isClosed()).isFalse();
                return totals;
              }
            });
    assertThat(Plain.of(translated, false)).isEqualTo(expected);
    assertThat(
            db.executeQuery(
                int.class,
                scratch.quoted("SELECT COUNT(*) FROM [Orders] WHERE [Freight] > {0}"),
                new BigDecimal("-1")))
        .containsExactly(70);
    assertThatThrownBy(
            () -> db.executeQuery(int.class, scratch.quoted("SELECT [ShipVia] FROM [Orders]")))
        .hasMessageContainingAll("ShipVia", "null");
    assertThatThrownBy(() -> db.executeQuery(Total.class, "SELECT 1 AS orders, 2 AS freigth"))
        .hasMessageContainingAll("named freight", "named lastOrder");
    assertThatThrownBy(() -> db.executeQuery(int.class, "SELECT 1.5 AS half"))
        .isInstanceOf(MappingException.class)
        .hasMessageFindingMatch("(?i)column half");
    assertThat(
            db.executeCommand(
                scratch.quoted("UPDATE [Shippers] SET [Phone] = {0} WHERE [ShipperID] < {1}"),
                null,
                3))
        .isEqualTo(2);
  }

  @Test
  void aNameThatAJoinHasTwiceIsTheEntitysOwn() {
    Shop db = open();
    String join = "SELECT * FROM [Suppliers] u CROSS JOIN [Shippers] s WHERE s.[ShipperID] = 2";
    assertThat(db.executeQuery(Shipper.class, scratch.quoted(join)).get(0).companyName)
        .isEqualTo(open().shippers().find(2).orElseThrow().companyName);
    assertThatThrownBy(
            () ->
                db.executeQuery(
                    Shipper.class,
                    scratch.quoted("SELECT * FROM [Shippers] a CROSS JOIN [Shippers] b")))
        .hasMessageContaining("several columns");
  }
}
