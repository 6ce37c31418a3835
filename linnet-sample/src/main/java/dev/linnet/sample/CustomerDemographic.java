package dev.linnet.sample;

import dev.linnet.EntitySet;
import dev.linnet.mapping.Association;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;
import org.jspecify.annotations.Nullable;

/** A kind of customer. */
@Entity(table = "CustomerDemographics")
public class CustomerDemographic {
  @Column(primaryKey = true, dbType = "char(10)")
  public String customerTypeId;

  @Column public @Nullable String customerDesc;

  @Association(otherKey = "customerTypeId")
  public final EntitySet<CustomerCustomerDemo> customers = EntitySet.of(this, c -> c.demographic);
}
