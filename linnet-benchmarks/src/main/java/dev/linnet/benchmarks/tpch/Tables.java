package dev.linnet.benchmarks.tpch;

import dev.linnet.EntityRef;
import dev.linnet.EntitySet;
import dev.linnet.mapping.Association;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;

/** The tables of TPC-H. Their members are in the order of the columns. */
final class Tables {
  static final List<Class<?>> ALL =
      List.of(
          Region.class,
          Nation.class,
          Part.class,
          Vendor.class,
          Supply.class,
          Customer.class,
          Order.class,
          Line.class);

  private Tables() {}

  @Entity(table = "region")
  static class Region {
    @Column(name = "r_regionkey", primaryKey = true)
    int regionKey;

    @Column(name = "r_name")
    String name;

    @Column(name = "r_comment")
    String comment;
  }

  @Entity(table = "nation")
  static class Nation {
    @Column(name = "n_nationkey", primaryKey = true)
    int nationKey;

    @Column(name = "n_name")
    String name;

    @Column(name = "n_regionkey")
    int regionKey;

    @Column(name = "n_comment")
    String comment;

    @Association(thisKey = "regionKey", foreignKey = true)
    final EntityRef<Region> region = new EntityRef<>();
  }

  @Entity(table = "part")
  static class Part {
    @Column(name = "p_partkey", primaryKey = true)
    int partKey;

    @Column(name = "p_name")
    String name;

    @Column(name = "p_mfgr")
    String mfgr;

    @Column(name = "p_brand")
    String brand;

    @Column(name = "p_type")
    String type;

    @Column(name = "p_size")
    int size;

    @Column(name = "p_container")
    String container;

    @Column(name = "p_retailprice")
    BigDecimal retailPrice;

    @Column(name = "p_comment")
    String comment;

    @Association(otherKey = "partKey")
    final EntitySet<Supply> supplies = new EntitySet<>();

    @Association(otherKey = "partKey")
    final EntitySet<Line> lines = new EntitySet<>();
  }

  @Entity(table = "supplier")
  static class Vendor {
    @Column(name = "s_suppkey", primaryKey = true)
    int suppKey;

    @Column(name = "s_name")
    String name;

    @Column(name = "s_address")
    String address;

    @Column(name = "s_nationkey")
    int nationKey;

    @Column(name = "s_phone")
    String phone;

    @Column(name = "s_acctbal")
    BigDecimal acctBal;

    @Column(name = "s_comment")
    String comment;

    @Association(thisKey = "nationKey", foreignKey = true)
    final EntityRef<Nation> nation = new EntityRef<>();

    @Association(otherKey = "suppKey")
    final EntitySet<Supply> supplies = new EntitySet<>();

    String country() {
      return nation.get().name;
    }

    String region() {
      return nation.get().region.get().name;
    }
  }

  @Entity(table = "partsupp")
  static class Supply {
    @Column(name = "ps_partkey", primaryKey = true)
    int partKey;

    @Column(name = "ps_suppkey", primaryKey = true)
    int suppKey;

    @Column(name = "ps_availqty")
    int availQty;

    @Column(name = "ps_supplycost")
    BigDecimal supplyCost;

    @Column(name = "ps_comment")
    String comment;

    @Association(thisKey = "partKey", foreignKey = true)
    final EntityRef<Part> part = new EntityRef<>();

    @Association(thisKey = "suppKey", foreignKey = true)
    final EntityRef<Vendor> vendor = new EntityRef<>();

    @Association(otherKey = {"partKey", "suppKey"})
    final EntitySet<Line> lines = new EntitySet<>();

    BigDecimal value() {
      return supplyCost.multiply(BigDecimal.valueOf(availQty));
    }
  }

  @Entity(table = "customer")
  static class Customer {
    @Column(name = "c_custkey", primaryKey = true)
    int custKey;

    @Column(name = "c_name")
    String name;

    @Column(name = "c_address")
    String address;

    @Column(name = "c_nationkey")
    int nationKey;

    @Column(name = "c_phone")
    String phone;

    @Column(name = "c_acctbal")
    BigDecimal acctBal;

    @Column(name = "c_mktsegment")
    String mktSegment;

    @Column(name = "c_comment")
    String comment;

    @Association(thisKey = "nationKey", foreignKey = true)
    final EntityRef<Nation> nation = new EntityRef<>();

    @Association(otherKey = "custKey")
    final EntitySet<Order> orders = new EntitySet<>();

    String country() {
      return nation.get().name;
    }

    String region() {
      return nation.get().region.get().name;
    }
  }

  @Entity(table = "orders")
  static class Order {
    @Column(name = "o_orderkey", primaryKey = true)
    int orderKey;

    @Column(name = "o_custkey")
    int custKey;

    @Column(name = "o_orderstatus")
    String orderStatus;

    @Column(name = "o_totalprice")
    BigDecimal totalPrice;

    @Column(name = "o_orderdate")
    LocalDate orderDate;

    @Column(name = "o_orderpriority")
    String orderPriority;

    @Column(name = "o_clerk")
    String clerk;

    @Column(name = "o_shippriority")
    int shipPriority;

    @Column(name = "o_comment")
    String comment;

    @Association(thisKey = "custKey", foreignKey = true)
    final EntityRef<Customer> customer = new EntityRef<>();

    @Association(otherKey = "orderKey")
    final EntitySet<Line> lines = new EntitySet<>();
  }

  @Entity(table = "lineitem")
  static class Line {
    @Column(name = "l_orderkey", primaryKey = true)
    int orderKey;

    @Column(name = "l_partkey")
    int partKey;

    @Column(name = "l_suppkey")
    int suppKey;

    @Column(name = "l_linenumber", primaryKey = true)
    int lineNumber;

    @Column(name = "l_quantity")
    BigDecimal quantity;

    @Column(name = "l_extendedprice")
    BigDecimal extendedPrice;

    @Column(name = "l_discount")
    BigDecimal discount;

    @Column(name = "l_tax")
    BigDecimal tax;

    @Column(name = "l_returnflag")
    String returnFlag;

    @Column(name = "l_linestatus")
    String lineStatus;

    @Column(name = "l_shipdate")
    LocalDate shipDate;

    @Column(name = "l_commitdate")
    LocalDate commitDate;

    @Column(name = "l_receiptdate")
    LocalDate receiptDate;

    @Column(name = "l_shipinstruct")
    String shipInstruct;

    @Column(name = "l_shipmode")
    String shipMode;

    @Column(name = "l_comment")
    String comment;

    @Association(thisKey = "orderKey", foreignKey = true)
    final EntityRef<Order> order = new EntityRef<>();

    @Association(thisKey = "partKey", foreignKey = true)
    final EntityRef<Part> part = new EntityRef<>();

    @Association(thisKey = "suppKey", foreignKey = true)
    final EntityRef<Vendor> vendor = new EntityRef<>();

    @Association(
        thisKey = {"partKey", "suppKey"},
        foreignKey = true)
    final EntityRef<Supply> supply = new EntityRef<>();

    BigDecimal revenue() {
      return extendedPrice.multiply(BigDecimal.ONE.subtract(discount));
    }

    boolean isLate() {
      return receiptDate.isAfter(commitDate);
    }
  }
}
