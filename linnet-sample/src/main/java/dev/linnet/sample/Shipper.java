package dev.linnet.sample;

import dev.linnet.EntitySet;
import dev.linnet.mapping.Association;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;
import org.jspecify.annotations.Nullable;

/** A company that delivers. */
@Entity(table = "Shippers")
public class Shipper {
  @Column(primaryKey = true, generated = true)
  public int shipperId;

  @Column(dbType = "varchar(40)", nullable = false)
  public String companyName;

  @Column(dbType = "varchar(24)")
  public @Nullable String phone;

  @Association(otherKey = "shipVia")
  public final EntitySet<Order> orders = EntitySet.of(this, o -> o.shipper);
}
