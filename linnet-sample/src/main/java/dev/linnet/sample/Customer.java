package dev.linnet.sample;

import dev.linnet.EntitySet;
import dev.linnet.mapping.Association;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;
import org.jspecify.annotations.Nullable;

/** A company that orders. */
@Entity(table = "Customers")
public class Customer {
  @Column(primaryKey = true, dbType = "char(5)")
  public String customerId;

  @Column(dbType = "varchar(40)", nullable = false)
  public String companyName;

  @Column(dbType = "varchar(30)")
  public @Nullable String contactName;

  @Column(dbType = "varchar(30)")
  public @Nullable String contactTitle;

  @Column(dbType = "varchar(60)")
  public @Nullable String address;

  @Column(dbType = "varchar(15)")
  public @Nullable String city;

  @Column(dbType = "varchar(15)")
  public @Nullable String region;

  @Column(dbType = "varchar(10)")
  public @Nullable String postalCode;

  @Column(dbType = "varchar(15)")
  public @Nullable String country;

  @Column(dbType = "varchar(24)")
  public @Nullable String phone;

  @Column(dbType = "varchar(24)")
  public @Nullable String fax;

  @Association(otherKey = "customerId")
  public final EntitySet<Order> orders = EntitySet.of(this, o -> o.customer);

  @Association(otherKey = "customerId")
  public final EntitySet<CustomerCustomerDemo> demographics = EntitySet.of(this, c -> c.customer);

  /** Plain methods work inside queries. */
  public boolean isIn(String place) {
    return place.equals(city);
  }
}
