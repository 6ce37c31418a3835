package dev.linnet.sample;

import dev.linnet.EntitySet;
import dev.linnet.mapping.Association;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;
import org.jspecify.annotations.Nullable;

/** A company that orders. */
@Entity(table = "Customers")
public class Customer {
  @Column(primaryKey = true)
  public String customerId;

  @Column public String companyName;
  @Column public @Nullable String contactName;
  @Column public @Nullable String contactTitle;
  @Column public @Nullable String address;
  @Column public @Nullable String city;
  @Column public @Nullable String region;
  @Column public @Nullable String postalCode;
  @Column public @Nullable String country;
  @Column public @Nullable String phone;
  @Column public @Nullable String fax;

  @Association(otherKey = "customerId")
  public final EntitySet<Order> orders = EntitySet.of(this, o -> o.customer);

  @Association(otherKey = "customerId")
  public final EntitySet<CustomerCustomerDemo> demographics = EntitySet.of(this, c -> c.customer);

  /** Plain methods work inside queries. */
  public boolean isIn(String place) {
    return place.equals(city);
  }
}
