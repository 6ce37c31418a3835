package dev.linnet.sample;

import dev.linnet.EntityRef;
import dev.linnet.EntitySet;
import dev.linnet.mapping.Association;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/** An order, with its shipment. */
@Entity(table = "Orders")
public class Order {
  @Column(primaryKey = true, generated = true)
  public int orderId;

  @Column(dbType = "char(5)")
  public @Nullable String customerId;

  @Column public @Nullable Integer employeeId;
  @Column public @Nullable LocalDateTime orderDate;
  @Column public @Nullable LocalDateTime requiredDate;
  @Column public @Nullable LocalDateTime shippedDate;
  @Column public @Nullable Integer shipVia;

  @Column(dbType = "money")
  public @Nullable BigDecimal freight;

  @Column(dbType = "varchar(40)")
  public @Nullable String shipName;

  @Column(dbType = "varchar(60)")
  public @Nullable String shipAddress;

  @Column(dbType = "varchar(15)")
  public @Nullable String shipCity;

  @Column(dbType = "varchar(15)")
  public @Nullable String shipRegion;

  @Column(dbType = "varchar(10)")
  public @Nullable String shipPostalCode;

  @Column(dbType = "varchar(15)")
  public @Nullable String shipCountry;

  @Association(thisKey = "customerId", foreignKey = true)
  public final EntityRef<Customer> customer = EntityRef.of(this, c -> c.orders);

  @Association(thisKey = "employeeId", foreignKey = true)
  public final EntityRef<Employee> employee = EntityRef.of(this, e -> e.orders);

  @Association(thisKey = "shipVia", foreignKey = true)
  public final EntityRef<Shipper> shipper = EntityRef.of(this, s -> s.orders);

  @Association(otherKey = "orderId")
  public final EntitySet<OrderDetail> details = EntitySet.of(this, o -> o.order);
}
