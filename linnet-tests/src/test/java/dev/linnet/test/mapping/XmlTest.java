package dev.linnet.test.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.linnet.Database;
import dev.linnet.EntitySet;
import dev.linnet.MappingException;
import dev.linnet.MappingSource;
import dev.linnet.sample.Shop;
import dev.linnet.test.support.Northwind;
import dev.linnet.test.support.WriteSuite;
import dev.linnet.test.support.Xml;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** Classes without annotations, mapped by files. */
class XmlTest extends WriteSuite {
  static class Shipper {
    private int shipperId;
    private String companyName;
    String phone;
    private final EntitySet<Order> orders = new EntitySet<>();

    String getCompanyName() {
      return companyName;
    }
  }

  static class Order {
    int orderId;
    Integer shipVia;
  }

  static class GuidTpehTester {
    UUID id;
    int itemType;
    UUID testrunId;
  }

  static class DerivedType1 extends GuidTpehTester {
    String element2;
  }

  static class DerivedType2 extends GuidTpehTester {
    Integer element1;
  }

  private static final String MAP =
      """
      <?xml version="1.0" encoding="%s"?>
      <Database Name="Nördwind" xmlns="http://schemas.microsoft.com/linqtosql/mapping/2007">
        <Table Name="dbo.Shippers">
          <Type Name="Company.Data.Shipper">
            <Column Name="ShipperID" Member="ShipperID" Storage="_ShipperID" IsPrimaryKey="True" IsDbGenerated="1" />
            <Column Member="CompanyName" Storage="_CompanyName" UpdateCheck="WhenChanged" />
            <Column Member="Phone" />
            <Association Member="Orders" ThisKey="ShipperID" OtherKey="ShipVia" />
          </Type>
        </Table>
        <Table Name="[Orders]"><Type Name="Order"><Column Member="OrderID" IsPrimaryKey="true" /><Column Member="ShipVia" /></Type></Table>
      </Database>
      """;

  @Test
  void aFileInAnyEncoding(@TempDir Path folder) throws IOException {
    loadShop();
    for (String encoding : List.of("UTF-8", "UTF-16", "windows-1252")) {
      String text =
          (encoding.equals("UTF-8") ? "\uFEFF" : "")
              + MAP.formatted(encoding).replace("\n", "\r\n");
      Path file = Files.write(folder.resolve("shop.map"), text.getBytes(encoding));
      Shop db = open(build(b -> b.mapping(MappingSource.xml(file))));
      Shipper swift =
          db.table(Shipper.class)
              .single(s -> s.getCompanyName().equals("Swift") && s.orders.any(o -> o.orderId > 0));
      assertThat(swift.orders).isNotEmpty().allMatch(o -> o.shipVia == swift.shipperId);
      swift.phone = encoding;
      db.submitChanges();
      assertThat(rows("SELECT [Phone] FROM [Shippers] WHERE [ShipperID] = 1"))
          .containsExactly(encoding);
    }
  }

  @Test
  void faultsHaveTheirLines(@TempDir Path folder) throws IOException {
    String wrong =
        MAP.formatted("UTF-8")
            .replace("IsDbGenerated", "IsGenerated")
            .replace("WhenChanged", "Sometimes")
            .replace("\"Phone\"", "\"Phon\"")
            .replace("OtherKey=\"ShipVia\"", "OtherKey=\"Via\"");
    assertThatThrownBy(() -> build(b -> b.mapping(Xml.of(wrong))).mapping(Shipper.class))
        .isInstanceOf(MappingException.class)
        .hasMessageContainingAll(
            "map.xml:5: Column has no IsGenerated",
            "map.xml:6: UpdateCheck is Sometimes",
            "map.xml:7: Shipper has no member Phon",
            "Shipper.orders has otherKey [Via]");
    assertThatThrownBy(() -> Xml.of("<Database>\n<Table></Database>"))
        .isInstanceOf(MappingException.class)
        .hasMessageContaining("map.xml:2");
    assertThatThrownBy(() -> Xml.of("<project/>")).hasMessageContaining("no mapping file");
    Path secret = Files.writeString(folder.resolve("secret"), "s3cret");
    assertThatThrownBy(
            () ->
                Xml.of(
                    "<!DOCTYPE d [<!ENTITY e SYSTEM '"
                        + secret.toUri()
                        + "'>]><Database>&e;</Database>"))
        .hasMessageContaining("DOCTYPE")
        .hasMessageNotContaining("s3cret");
  }

  @Test
  @EnabledIfEnvironmentVariable(
      named = "LINNET_TEST_DATA",
      matches = ".+",
      disabledReason = "LINNET_TEST_DATA is not set")
  void aFileFromADotNetProject() {
    Path file =
        Northwind.testData()
            .orElseThrow()
            .resolve("dbml/mapping/linqtosql2-WriteTestsMappings.xml");
    Database on = build(b -> b.mapping(MappingSource.xml(file)));
    on.schema(GuidTpehTester.class).createTables();
    var row = new DerivedType2();
    row.id = row.testrunId = UUID.randomUUID();
    row.element1 = 5;
    Shop db = open(on);
    db.table(GuidTpehTester.class).insertOnSubmit(row);
    db.submitChanges();
    assertThat(
            open(on)
                .table(GuidTpehTester.class)
                .single(t -> t instanceof DerivedType2 d && d.element1 == 5 && t.id.equals(row.id))
                .itemType)
        .isEqualTo(3);
    assertThat(open(on).table(DerivedType1.class).count(d -> d.element2 == null)).isZero();
  }
}
