package dev.linnet.sample;

import dev.linnet.EntitySet;
import dev.linnet.mapping.Association;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;
import org.jspecify.annotations.Nullable;

/** A company that products come from. */
@Entity(table = "Suppliers")
public class Supplier {
  @Column(primaryKey = true, generated = true)
  public int supplierId;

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
  @Column public @Nullable String homePage;

  @Association(otherKey = "supplierId")
  public final EntitySet<Product> products = EntitySet.of(this, p -> p.supplier);
}
