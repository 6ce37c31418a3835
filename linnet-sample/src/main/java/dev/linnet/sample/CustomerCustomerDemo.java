package dev.linnet.sample;

import dev.linnet.EntityRef;
import dev.linnet.mapping.Association;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;

/** Says that a customer is of a kind. */
@Entity(table = "CustomerCustomerDemo")
public class CustomerCustomerDemo {
  @Column(primaryKey = true, dbType = "char(5)")
  public String customerId;

  @Column(primaryKey = true, dbType = "char(10)")
  public String customerTypeId;

  @Association(thisKey = "customerId", foreignKey = true, deleteOnNull = true)
  public final EntityRef<Customer> customer = EntityRef.of(this, c -> c.demographics);

  @Association(thisKey = "customerTypeId", foreignKey = true, deleteOnNull = true)
  public final EntityRef<CustomerDemographic> demographic = EntityRef.of(this, c -> c.customers);
}
